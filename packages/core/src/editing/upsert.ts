import type { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { safeKindOf } from "../model/scalars.js";
import { isStream, type Node, scalarNode } from "../model/tree.js";
import { groupsOf, type Match } from "../selecting/items.js";
import { type FieldTest, formatPattern, type Pattern, toPattern } from "../selecting/pattern.js";
import { expandPattern } from "../selecting/select.js";
import type { Recorder } from "./recorder.js";

/** The field's text, in the type that the list's last item gives that field. */
function fieldValue({ field, text }: FieldTest, list: Node | undefined, format: Format): Node {
  const last = list?.kind === "list" ? list.items.at(-1) : undefined;
  const model = last && !format.untyped ? descend(last, toPattern(field).steps as Path) : undefined;
  return scalarNode(model?.kind === "string" ? "string" : safeKindOf(text), text);
}

function addItem({ path, node }: Match, tests: readonly FieldTest[], format: Format, recorder: Recorder): void {
  const values = tests.map((test) => [toPattern(test.field), fieldValue(test, node, format)] as const);
  for (const [index, [field, value]] of values.entries()) {
    const steps = [...path, index === 0 ? ({ kind: "append" } as const) : -1, ...field.steps];
    const mayJoin = (key: string): boolean => field.steps.includes(key) && field.mayJoin(key);
    for (const match of expandPattern(format, recorder.root, { steps, mayJoin })) {
      recorder.add({ type: "set", path: match.path, value });
    }
  }
}

/** Gives each list on the pattern's way the item that its `[name=…]` asks for, if it has none. */
export function addMissingItems(pattern: Pattern, format: Format, recorder: Recorder, report: Report): void {
  const { steps } = pattern;
  const kinds = steps.map((step) => (typeof step === "object" ? step.kind : undefined));
  const options = { forEdit: true, index: recorder.index };
  for (const [at, step] of steps.entries()) {
    if (kinds[at] === "append") return;
    if (typeof step !== "object" || step.kind !== "where" || kinds[at - 1] === "deep") continue;
    if (step.tests.some(({ operator }) => operator !== "=")) continue;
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
      addItem(list, step.tests, format, recorder);
    }
  }
}
