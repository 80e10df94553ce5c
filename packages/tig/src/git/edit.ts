import type { MapNode, Node, Span, StringifyOptions } from "@confshift/core";
import {
  type EditPlan,
  indentationAt,
  insertLines,
  isScalar,
  mapNode,
  type Report,
  type Splice,
  spanOf,
} from "@confshift/core/format";
import { commentedLineStart, commentsOf, planChanges } from "@confshift/core/internal";
import { gitconfigDefinition, spellValue } from "@confshift/gitconfig/internal";
import {
  type Addition,
  planEdits,
  type Script,
  type StatementEdits,
  tigOf,
  withBindingLines,
} from "@confshift/tigrc/internal";
import { foreignEntries } from "./read.js";
import { gitValueOf, isForeign, obstacleInGit, placeOf, tigSection } from "./shape.js";
import { ownPart, SectionBuilder } from "./write.js";

/** A git config before its `[tig]` sections became the tig tree, and the statements that tig finds in them. */
export interface Origin {
  readonly root: Node;
  readonly script: Script;
}

export function tigMapOf(root: Node): MapNode | undefined {
  const tig = tigOf(root);
  return tig?.kind === "map" ? tig : undefined;
}

/** The root with only tig's own settings. */
export function ownRoot(root: Node): Node {
  return mapNode([{ key: "tig", value: ownPart(tigMapOf(root) ?? mapNode([])) }], root.span);
}

/** A copy with the values at the given spans replaced, or removed where they map to undefined. */
function patch(node: Node, values: ReadonlyMap<Span | undefined, Node | undefined>): Node | undefined {
  if (isScalar(node)) return values.has(node.span) ? values.get(node.span) : node;
  if (node.kind === "list") {
    const items = node.items.flatMap((item) => patch(item, values) ?? []);
    return items.length > 0 ? { ...node, items } : undefined;
  }
  const entries = node.entries.flatMap((entry) => {
    const value = patch(entry.value, values);
    return value ? [{ ...entry, value }] : [];
  });
  return entries.length > 0 ? { ...node, entries } : undefined;
}

function editSection(section: MapNode, { replaced, removed, added }: StatementEdits): MapNode {
  const values = new Map<Span | undefined, Node | undefined>();
  for (const { valueSpan } of removed) values.set(valueSpan, undefined);
  for (const [old, statement] of replaced) {
    values.set(old.valueSpan, { ...gitValueOf({ ...statement, name: old.name }), span: old.valueSpan });
  }
  const foreign = new Set(foreignEntries(section));
  const patched = patch({ ...section, entries: section.entries.filter((entry) => !foreign.has(entry)) }, values);
  const builder = new SectionBuilder(patched?.kind === "map" ? patched : { ...section, entries: [] });
  for (const { statement, above, before } of added) {
    const value = gitValueOf(statement);
    if (above.length > 0) commentsOf(value).before = [...above];
    if (!before) builder.add(placeOf(statement), value);
  }
  return builder.section;
}

function insertAhead({ statement, above, before }: Addition): Splice[] {
  if (!before) return [];
  const { source, start } = spanOf(before.span);
  const setting = `${placeOf(statement).at(-1)} = ${spellValue(gitValueOf(statement).text, false)}`;
  const lines = [...above.map(({ text }) => `#${text}`), setting].map(
    (line) => `${indentationAt(source.text, start)}${line}\n`,
  );
  return [insertLines(commentedLineStart(source.text, start), lines.join(""))];
}

/** Turns changes to the tig tree into changes to the keys that tig reads, and splices those with all others. */
export function spliceWithTig(origin: Origin, plan: EditPlan, report: Report, options: StringifyOptions): Splice[] {
  const { source, root } = plan;
  const wanted = withBindingLines(plan.wanted);
  const tig = tigMapOf(wanted);
  const old = tigSection(origin.root);
  let edited = wanted;
  let insertions: Splice[] = [];
  if (tig && wanted.kind === "map") {
    const edits = planEdits(origin.script, ownRoot(root), ownRoot(wanted), report, obstacleInGit);
    const section = editSection(old?.value.kind === "map" ? old.value : mapNode([]), edits);
    const value = { ...section, entries: [...section.entries, ...tig.entries.filter(isForeign)] };
    const entries = wanted.entries.map((entry) =>
      entry.value === tig ? { ...entry, key: old?.key ?? entry.key, value } : entry,
    );
    edited = { ...wanted, entries };
    insertions = edits.added.flatMap(insertAhead);
  }
  const changes = planChanges(origin.root, edited);
  return [
    ...insertions,
    ...gitconfigDefinition.splice({ source, root: origin.root, wanted: edited, changes }, report, options),
  ];
}
