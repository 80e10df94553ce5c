import { refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import { type Conditions, type Destination, type EditRequest, operationsFor } from "../editing/requests.js";
import type { EditOptions, Format } from "../format-types.js";
import { descend, formatPath, type Path } from "../model/path.js";
import { fromJS } from "../model/plain-data.js";
import type { Node } from "../model/tree.js";
import { type Input, toSource } from "../reading/input.js";
import { checkedOptions } from "../reading/options.js";
import { originalText, type Source } from "../text/source.js";
import { bareFraction, keepTypes } from "./keep-types.js";
import { type Listener, unwrap } from "./parse.js";
import { chooseFormat, type FormatChoice } from "./stringify.js";

/**
 * One step of an edit, with a plain value. `set` replaces or adds a value, and `insert` puts one before the item at
 * the path's last index. A path as text may hold selectors, such as `ports[]` or `jobs[name=test].timeout`.
 */
export type Edit =
  | ({ readonly type: "set" | "insert"; readonly path: Path | string; readonly value: unknown } & Conditions)
  | { readonly type: "remove"; readonly path: Path | string; readonly ifPresent?: boolean };

/** The conditions hold for each edit that has none of its own. */
export type PlainEditOptions = EditOptions & Listener & Conditions;

/**
 * A batch takes its options in one object with the edits. As a third argument they could not be told from a value,
 * because an empty batch is also the path of the root.
 */
export interface Editor<Target, Result, Options> {
  /**
   * Applies all of the edits, in order, or none. All other text stays as it is.
   * @throws ConfigError
   */
  (target: Target, edits: readonly Edit[] | ({ readonly edits: readonly Edit[] } & Options)): Result;
  /**
   * Sets the value at `path`, or removes it, with a warning, when `value` is undefined. All other text stays as it is.
   * @throws ConfigError
   */
  (target: Target, path: Path | string, value: unknown, options?: Options): Result;
}

export type EditText<Options = unknown> = Editor<Input, string, PlainEditOptions & Options>;

/** An edit, or the removal that an undefined value stands for. */
export type GivenEdit = Edit & { readonly isImplied?: boolean };

function isEdit(value: unknown): value is Edit {
  return typeof value === "object" && value !== null;
}

function checkedEdit(edit: Edit): Edit {
  if (!["set", "insert", "remove"].includes(edit?.type))
    refuse("usage", 'the type of an edit is "set", "insert" or "remove"');
  if (edit.type !== "remove" && edit.value === undefined) {
    refuse(
      "usage",
      `an edit of the type "${edit.type}" needs a value`,
      undefined,
      'the type "remove" takes a key away',
    );
  }
  return edit;
}

/** The edits and the options, from the arguments that follow the target in either form of a call. */
export function editArguments<Options extends object>(given: readonly unknown[]): [readonly GivenEdit[], Options] {
  const [first, value, options] = given;
  const isBatch = Array.isArray(first)
    ? first.some(isEdit) || (first.length === 0 && given.length === 1)
    : isEdit(first);
  if (!isBatch) {
    const path = first as Path | string;
    const edit: GivenEdit =
      value === undefined ? { type: "remove", path, isImplied: true } : { type: "set", path, value };
    return [[edit], checkedOptions(options as Options)];
  }
  const { edits, ...rest } = Array.isArray(first) ? { edits: first } : (first as { edits?: unknown });
  if (!Array.isArray(edits) || value !== undefined) {
    refuse("usage", "a batch is an array of edits, or with options one object: { edits, ...options }");
  }
  return [Array.from(edits, checkedEdit), checkedOptions(rest as Options)];
}

/** The value whose type a new one follows: the one that it replaces, or else the last item of its list. */
function modelAt({ root, path, node }: Destination): Node | undefined {
  const parent = node ? undefined : descend(root, path.slice(0, -1));
  return parent?.kind === "list" ? parent.items.at(-1) : node;
}

function toRequest(edit: Edit, format: Format, { ifPresent, ifMissing, upsert }: Conditions): EditRequest {
  if (edit.type === "remove") return { ifPresent, ...edit };
  const hasOwn = (edit.ifPresent ?? edit.ifMissing ?? edit.upsert) !== undefined;
  return {
    ...(!hasOwn && { ifPresent, ifMissing, upsert }),
    ...edit,
    value: (destination) => {
      const value = keepTypes(fromJS(edit.value), modelAt(destination));
      return format.untyped ? bareFraction(value, destination.node) : value;
    },
  };
}

/** The edited source, or nothing once `report` has an error. */
export function applyEdits(
  format: Format,
  source: Source,
  edits: readonly GivenEdit[],
  options: PlainEditOptions,
  report: Report,
): Source | undefined {
  const requests = edits.map((edit) => toRequest(edit, format, options));
  const result = format.apply(source, (root) => operationsFor(format, root, requests, report), options);
  report.addAll(result.diagnostics);
  const [first] = edits;
  if (first?.isImplied && result.source && result.source.text !== source.text) {
    // A misspelled variable is undefined too.
    const name = typeof first.path === "string" ? first.path : formatPath(first.path);
    const suggestion = 'the edit [{ type: "remove", path }] does that without this warning';
    const details = { suggestion, frameless: true };
    report.warn("assumed", `the value is undefined, so ${name} is removed`, { source, start: 0, end: 0 }, details);
  }
  return report.failed ? undefined : result.source;
}

export function plainEditor<Options = unknown>(choice: FormatChoice<Options>): EditText<Options> {
  return (input: Input, ...given: unknown[]): string => {
    const [edits, options] = editArguments<PlainEditOptions & Options>(given);
    const report = new Report(options);
    const source = toSource(input, report, options.name);
    const edited = applyEdits(chooseFormat<Options>(choice, options, source), source, edits, options, report);
    return originalText(unwrap(edited, report.diagnostics, options));
  };
}
