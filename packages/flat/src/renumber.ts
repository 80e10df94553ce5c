import type { Node } from "@confshift/core";
import { type ListChange, replaceSpan, type Splice } from "@confshift/core/format";
import type { Sections } from "./dialect.js";
import type { Outline, OutlineLine } from "./outline.js";

type NumberedInsertion = ListChange["inserted"][number] & { firstIndex: number };

/**
 * Gives the items of a numbered list the numbers that they have after a change, so that other programs find no gap.
 * Returns the insertions, each with the number of its first item.
 */
export function renumberItems(
  { old, removed, inserted }: ListChange,
  outline: Outline,
  namesOf: (item: Node) => readonly string[],
): NumberedInsertion[] {
  const gone = new Set(removed);
  const insertions = new Map(inserted.map((insertion) => [insertion.before, insertion]));
  const numbered: NumberedInsertion[] = [];
  const renames: { lines: Iterable<OutlineLine>; depth: number; name: string }[] = [];
  let next = 0;
  for (const item of [...old.items.filter((each) => !gone.has(each)), undefined]) {
    const insertion = insertions.get(item);
    if (insertion) numbered.push({ ...insertion, firstIndex: next });
    next += insertion?.items.length ?? 0;
    if (!item) break;
    const names = namesOf(item);
    const name = names.at(-1)?.replace(/\d+$/, String(next++)) ?? "";
    if (name === names.at(-1)) continue;
    renames.push({ lines: outline.settingsOf(item, new Set(outline.allUnder(names))), depth: names.length - 1, name });
  }
  outline.rename(renames);
  return numbered;
}

/** The splices that write the new names of renamed lines. `changeNested` hears of a `nested` hint that changes too. */
export function respellRenamed(
  outline: Outline,
  sections: Sections | undefined,
  changeNested: (line: OutlineLine, nested: readonly string[]) => void,
): Splice[] {
  return [...outline.renamed].flatMap((line) => {
    const { names, section, setting, hint } = line;
    // A repeated header has no number, and one that ends a block no text.
    if (!sections || outline.removed.has(line) || line.form || line.start === line.end) return [];
    if (setting) {
      const key = names.slice(section.length).join(".");
      return key === [...setting.parents, setting.name].join(".") ? [] : replaceSpan(setting.keySpan, key);
    }
    const joined = names.slice(sections.depth - 1);
    if (hint?.nested?.length) changeNested(line, joined);
    const written = joined.length > 1 ? [...names.slice(0, sections.depth - 1), joined.join(".")] : names;
    return replaceSpan(line, sections.spell(written));
  });
}
