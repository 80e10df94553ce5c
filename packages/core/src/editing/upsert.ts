import { refuse } from "../diagnostics/diagnostic.js";
import type { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { safeKindOf } from "../model/scalars.js";
import { isStream, type Node, scalarNode } from "../model/tree.js";
import { groupsOf, type Match } from "../selecting/items.js";
import { type FieldTest, formatPattern, type Pattern, type Selector, toPattern } from "../selecting/pattern.js";
import { expandPattern } from "../selecting/select.js";
import type { Recorder } from "./recorder.js";

/** The field's text, in the type that the list's last item gives that field. */
function fieldValue({ field, text }: FieldTest, list: Node | undefined, format: Format): Node {
  const last = list?.kind === "list" ? list.items.at(-1) : undefined;
  const model = last && !format.untyped ? descend(last, toPattern(field).steps as Path) : undefined;
  return scalarNode(model?.kind === "string" ? "string" : safeKindOf(text), text);
}

type SetField = (place: Match, value: Node) => void;

function addItem(
  { path, node }: Match,
  tests: readonly FieldTest[],
  format: Format,
  recorder: Recorder,
  set: SetField,
): void {
  const values = tests.map((test) => [toPattern(test.field), fieldValue(test, node, format)] as const);
  for (const [index, [field, value]] of values.entries()) {
    const steps = [...path, index === 0 ? ({ kind: "append" } as const) : -1, ...field.steps];
    const mayJoin = (key: string): boolean => field.steps.includes(key) && field.mayJoin(key);
    for (const match of expandPattern(format, recorder.root, { steps, mayJoin })) set(match, value);
  }
}

/** Only a selector that gives the whole text of each field says what a new item holds. */
function makesItem(step: Pattern["steps"][0]): step is Selector & { kind: "where" } {
  return typeof step === "object" && step.kind === "where" && step.tests.every(({ operator }) => operator === "=");
}

/** Gives each list on the pattern's way the item that its `[name=…]` asks for, if it has none. */
export function addMissingItems(
  pattern: Pattern,
  format: Format,
  recorder: Recorder,
  report: Report,
  set: SetField,
): void {
  const { steps } = pattern;
  const kinds = steps.map((step) => (typeof step === "object" ? step.kind : undefined));
  const options = { forEdit: true, index: recorder.index };
  for (const [at, step] of steps.entries()) {
    if (kinds[at] === "append") return;
    if (!makesItem(step) || kinds[at - 1] === "deep") continue;
    const isOuter = at < kinds.lastIndexOf("where");
    const hasItem = ({ path }: Match): boolean =>
      expandPattern(
        format,
        recorder.root,
        { steps: [...path, step], mayJoin: () => false },
        { ...options, ifPresent: true },
      ).length > 0;
    for (const lists of groupsOf(
      expandPattern(format, recorder.root, { ...pattern, steps: steps.slice(0, at) }, options),
    )) {
      const list = lists.at(-1);
      if (!list || lists.some(hasItem)) continue;
      // A selector that picks a document says which file is meant. One that is missing is not made.
      if (isOuter && list.path.length === 0 && (isStream(list.node) || list.node?.kind === "map")) continue;
      const message = `nothing matches ${formatPattern([...list.path, step])}, so that item is added too`;
      if (isOuter) report.warn("wider-change", message, list.node?.span, { frameless: true });
      addItem(list, step.tests, format, recorder, set);
    }
  }
}

/** A value that takes away what its selector asks for would be added again by each run. */
export function refuseLostItem(pattern: Pattern, format: Format, recorder: Recorder): void {
  const steps = pattern.steps.slice(0, pattern.steps.findLastIndex(makesItem) + 1);
  const options = { ifPresent: true, index: recorder.index };
  if (expandPattern(format, recorder.root, { ...pattern, steps }, options).length > 0) return;
  const message = `with this value, nothing matches ${formatPattern(steps)}, so each run would add an item; nothing is changed`;
  refuse("edit-refused", message, undefined, "give the value the fields of the selector, or set one field at a time");
}
