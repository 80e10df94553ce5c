import type { CommentLine, Entry, MapNode, Node } from "@confshift/core";
import { listNode, mapNode, type Report, type Style } from "@confshift/core/format";
import { commentsOf } from "@confshift/core/internal";
import { flattenTree, isStatement, type Script } from "@confshift/tigrc/internal";
import { gitValueOf, isForeign, obstacleInGit, placeOf } from "./shape.js";

const REPEATED: Style = { format: "gitconfig", repeated: true };

/** The settings of a tig tree, without its comments and its foreign entries. */
export function ownPart(tig: MapNode): MapNode {
  return mapNode(
    tig.entries.filter((entry) => !isForeign(entry)),
    tig.span,
  );
}

/** Adds values to a copy of the `[tig]` sections; a key that has a value already is repeated. */
export class SectionBuilder {
  readonly section: MapNode;
  private readonly indexes: Map<MapNode, Map<string, Entry>> = new Map();

  constructor(start: MapNode) {
    this.section = this.copy(start);
  }

  add(place: readonly string[], value: Node): void {
    const [first = "", key] = place;
    const parent = key === undefined ? this.section : this.subsection(first);
    const entry = this.indexes.get(parent)?.get((key ?? first).toLowerCase());
    if (!entry) this.insert(parent, { key: key ?? first, keySpan: value.span, value });
    else if (entry.value.kind === "list") entry.value.items.push(value);
    else entry.value = listNode([entry.value, value], entry.value.span, REPEATED);
  }

  private subsection(name: string): MapNode {
    const found = this.indexes.get(this.section)?.get(name)?.value;
    if (found?.kind === "map") return found;
    const value = this.copy(mapNode([]));
    this.insert(this.section, { key: name, value });
    return value;
  }

  private insert(parent: MapNode, entry: Entry): void {
    parent.entries.push(entry);
    this.indexes.get(parent)?.set(entry.value.kind === "map" ? entry.key : entry.key.toLowerCase(), entry);
  }

  private copy(map: MapNode): MapNode {
    const copied = { ...map, entries: [] };
    this.indexes.set(copied, new Map());
    for (const entry of map.entries) {
      const { value } = entry;
      const own =
        value.kind === "map" ? this.copy(value) : value.kind === "list" ? { ...value, items: [...value.items] } : value;
      this.insert(copied, { ...entry, value: own });
    }
    return copied;
  }
}

function sectionOfScript(script: Script, tig: MapNode): MapNode {
  const builder = new SectionBuilder({ ...tig, entries: [], style: undefined, tag: undefined });
  let above: CommentLine[] = [];
  let last: Node | undefined;
  for (const line of script) {
    if (!isStatement(line)) {
      above.push(line);
      continue;
    }
    last = gitValueOf(line);
    if (above.length > 0) commentsOf(last).before = above;
    above = [];
    builder.add(placeOf(line), last);
  }
  const after = [...above, ...(tig.comments?.after ?? [])];
  if (last) commentsOf(last).after = after;
  return { ...builder.section, comments: { ...tig.comments, after: last ? undefined : after } };
}

/** A tig tree in the form that tig reads from git config. */
export function sectionOfTree(tig: MapNode, report: Report): MapNode {
  const script = flattenTree(ownPart(tig), report, obstacleInGit);
  for (const { value, valueSpan } of script.filter(isStatement)) {
    if (!value.endsWith("\\")) continue;
    const message = "this value ends in a backslash, so in git config tig takes the next key for more of it";
    report.changed("tig-trap", message, valueSpan);
  }
  const section = sectionOfScript(script, tig);
  const taken = new Set(section.entries.map(({ key }) => key));
  const foreign = tig.entries.filter(isForeign).filter(({ key, keySpan }) => {
    if (taken.has(key))
      report.unwritable("tig's own settings need this name in git config", keySpan, { path: ["tig", key] });
    return !taken.has(key);
  });
  return { ...section, entries: [...section.entries, ...foreign] };
}
