import { refuse } from "../diagnostics/diagnostic.js";
import type { Report } from "../diagnostics/report.js";
import type { FormatDefinition } from "../format-definition.js";
import { compareTrees, type Difference } from "../model/compare.js";
import { formatPath, type Path } from "../model/format-path.js";
import { childAt } from "../model/path.js";
import { sameScalar } from "../model/scalars.js";
import { entryOf, isDate, isHollow, isScalar, type Node, OWN_VALUE, type ScalarNode } from "../model/tree.js";
import { listed } from "../selecting/missing.js";
import type { Span } from "../text/source.js";
import type { Traits } from "../traits/index.js";
import type { Change } from "./changes.js";

export interface Expectation {
  readonly wanted: Node;
  readonly changes: readonly Change[];
  /** The values that the format could not write, and has reported. */
  readonly leftOut: ReadonlySet<Span | undefined>;
}

/** Whether nothing of a value is left to write, once those at `leftOut` are gone. */
function vanishes(node: Node | undefined, leftOut: Expectation["leftOut"]): boolean {
  if (leftOut.has(node?.span)) return true;
  return node?.kind === "map" && node.entries.every(({ value }) => vanishes(value, leftOut));
}

/**
 * A tree as a flat format reads it. One line is a single value, though it be the last of a repeated key or all that is
 * left of a section. A name that ignores case may come back in the spelling of another line.
 */
function asFlatReading(node: Node, traits: Traits, path: Path = []): Node {
  if (node.kind === "list") {
    const items = node.items.map((item) => asFlatReading(item, traits, path));
    return traits?.repeatsKeys && items[0] && items.length === 1 ? items[0] : { ...node, items };
  }
  if (node.kind !== "map") return node;
  const entries = node.entries
    .filter(({ value }) => !isHollow(value))
    .map(({ key, value }) => {
      const folds = traits.ignoresCase?.([...path, key], value.kind === "map");
      return { key: folds ? key.toLowerCase() : key, value: asFlatReading(value, traits, [...path, key]) };
    });
  return entries.length === 1 && entries[0]?.key === OWN_VALUE ? entries[0].value : { ...node, entries };
}

/** Whether the text of the value at `path` stands elsewhere, as that of an alias does. */
function isBorrowed(root: Node, path: Path): boolean {
  let node: Node | undefined = root;
  return path.some((step) => {
    const entry = entryOf(node, String(step));
    node = childAt(node, step);
    return entry?.style?.borrowed || node?.style?.borrowed;
  });
}

/** A format without dates has reported that it writes one as a string. */
function becameString(wanted: ScalarNode, found: ScalarNode): boolean {
  return isDate(wanted) && found.kind === "string" && wanted.text === found.text;
}

/** Whether a flat file holds the text of the value that was wanted. Only a hint could also hold its type. */
function lacksOnlyType({ before, after }: Difference, { readings }: Traits): boolean {
  if (!before || !after || !isScalar(after)) return false;
  const textOf = (node: Node): string | undefined =>
    node.kind === "null" ? "" : isScalar(node) ? node.text : undefined;
  if (before.kind !== "list") return textOf(before) === after.text;
  const items = readings?.list?.(after.text) ?? [after.text];
  return items.length === before.items.length && before.items.every((item, index) => textOf(item) === items[index]);
}

/** The values that the edit itself puts in. */
function newValuesOf(changes: readonly Change[]): Set<Node | undefined> {
  return new Set(
    changes.flatMap((change) => {
      if (change.type === "replace") return [change.value];
      return change.type === "map"
        ? change.added.map(({ value }) => value)
        : change.inserted.flatMap(({ items }) => items);
    }),
  );
}

/**
 * Refuses an edited text that does not read as the tree that was asked for. Values that refer to an edited one
 * change with it, and a note names them.
 */
export function verifyData(
  expectation: Expectation,
  found: Node,
  { untyped, traits = {} }: Pick<FormatDefinition, "untyped" | "traits">,
  report: Report,
): void {
  const { wanted, changes, leftOut } = expectation;
  const span = changes[0]?.old.span;
  // A format without tags has reported them as dropped.
  const keepsTags = !report.diagnostics.some(({ code }) => code === "tag-dropped");
  const same = (left: ScalarNode, right: ScalarNode): boolean =>
    (sameScalar(left, right) || becameString(left, right)) && (!keepsTags || left.tag === right.tag);
  const matters = ({ kind, before, path }: Difference): boolean =>
    !leftOut.has(before?.span) && (kind !== "removed" || typeof path.at(-1) === "number" || !vanishes(before, leftOut));

  const all = compareTrees(wanted, found, same);
  // In a flat format, a section is only the start of its keys' names, so none is lost with them.
  for (const { kind, before, path } of untyped ? [] : all) {
    if (kind !== "removed" || !isHollow(before)) continue;
    report.warn("wider-change", "this map has no key left, and goes too", before?.span, { path });
  }
  let differences = all.filter(matters);
  if (differences.length === 0) return;
  if (untyped) {
    const remaining = (rules: Traits): Difference[] =>
      compareTrees(asFlatReading(wanted, rules), asFlatReading(found, rules), same)
        .filter(matters)
        .filter((difference) => !lacksOnlyType(difference, traits));
    differences = remaining({ repeatsKeys: traits?.repeatsKeys });
    if (differences.length > 0 && remaining(traits).length === 0) return;
  }
  const newValues = newValuesOf(changes);
  const follows = ({ path, before }: Difference): boolean =>
    !newValues.has(before) && (isBorrowed(found, path) || (before !== undefined && isBorrowed(wanted, path)));
  const wrong = differences.find((difference) => !follows(difference));
  if (wrong) {
    const place = formatPath(wrong.path) || "the root";
    refuse("edit-refused", `after this edit, ${place} would not read back as it should; nothing is changed`, span);
  }
  if (differences.length === 0) return;
  const places = listed(differences.map(({ path }) => formatPath(path)));
  report.note("wider-change", `through an alias, this edit also gives another value to ${places}`, span);
}
