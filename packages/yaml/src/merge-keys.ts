import { type Entry, locate, type MapNode } from "@confshift/core";
import { allComments, childrenOf, type Report } from "@confshift/core/format";
import { nestComments } from "@confshift/core/internal";
import { yamlStyle } from "./style.js";

export const MERGE_KEY = "<<";

/** Puts the inherited keys in the place of each `<<`. A map's own keys win, then the sources in their order. */
export function expandMergeKeys(map: MapNode, merges: ReadonlySet<Entry>): void {
  const seen = new Set(map.entries.filter((entry) => !merges.has(entry)).map((entry) => entry.key));
  map.entries = map.entries.flatMap((entry) => {
    if (!merges.has(entry)) return [entry];
    const mergedFrom = entry.value;
    const inherited: Entry[] = [];
    for (const source of mergedFrom.kind === "list" ? mergedFrom.items : [mergedFrom]) {
      for (const { key, keySpan, value, style } of source.kind === "map" ? source.entries : []) {
        if (seen.has(key)) continue;
        seen.add(key);
        inherited.push({
          key,
          keySpan,
          value: { ...value, comments: undefined },
          style: yamlStyle({ ...style, mergedFrom, borrowed: true }),
        });
      }
    }
    const before = allComments({ kind: "list", items: [], comments: mergedFrom.comments });
    const heir = inherited[0]?.value ?? map;
    if (before.length > 0) heir.comments = nestComments(heir.comments, { before });
    return inherited;
  });
}

/** `<<` merges a map or a list of maps; with any other value it is a key like the rest. */
export function canMerge({ value }: Entry): boolean {
  return value.kind === "map" || (value.kind === "list" && childrenOf(value).every((item) => item.kind === "map"));
}

/** YAML allows one `<<` in a map. Readers refuse a second, or disagree on which of the two wins. */
export function reportRepeatedMerges(merges: ReadonlySet<Entry>, report: Report): void {
  const [first, ...others] = merges;
  for (const { keySpan } of others) {
    const line = first?.keySpan ? ` on line ${locate(first.keySpan).line}` : "";
    const message = `a second << key; both are merged and the one${line} wins, but PyYAML lets the last win`;
    report.changed("duplicate-key", message, keySpan, { suggestion: "list the sources under one key: <<: [*a, *b]" });
  }
}
