import type { EditResult, Format, Node, Operation, Path } from "@confshift/core";
import { excerpt, isScalar, option, Report, refuse, scalarNode } from "@confshift/core/format";
import {
  checkedOptions,
  type Destination,
  descend,
  type EditRequest,
  operationsFor,
  toSource,
} from "@confshift/core/internal";
import { warnOfNewFindings } from "./check.js";
import { editWithoutGuessing } from "./detect.js";
import { type Input, type ReadOptions, valueOrStop } from "./input.js";
import { counterpartOf, numbersAreText } from "./neighbours.js";
import { warnOfLikelySlip } from "./slips.js";
import { readLike, readTyped, type ValueType } from "./value-text.js";

export interface EditOptions extends Omit<ReadOptions, "types" | "loss" | "includes"> {}

export interface SetOptions extends EditOptions {
  /** How the text of the value is read. */
  type?: ValueType;
  /** Put the value before the item at the path's index, not in its place. */
  insert?: boolean;
}

export interface UnsetOptions extends EditOptions {
  /** A path that finds nothing is no error. */
  ifPresent?: boolean;
}

type Requests<Options> = (options: Options, format: Format, report: Report) => EditRequest[];

function edit<Options extends EditOptions>(
  input: Input,
  given: Options | undefined,
  requests: Requests<Options>,
): EditResult {
  const report = new Report();
  const source = report.attempt(() => {
    const options = checkedOptions(given);
    const original = toSource(input, report, options.name);
    const edited = editWithoutGuessing(original, options, (format) => {
      const own = new Report();
      const operations = (root: Node): Operation[] => operationsFor(format, root, requests(options, format, own), own);
      const { source, diagnostics } = format.apply(original, operations, options);
      own.addAll(diagnostics);
      if (source) warnOfNewFindings({ source: original, format }, source, own, options);
      return { source, diagnostics: own.diagnostics };
    });
    return valueOrStop(edited.source, edited.diagnostics, report);
  });
  return { source, diagnostics: report.diagnostics };
}

function refuseType(text: string, type: ValueType): never {
  const suggestion = type === "boolean" ? "a boolean is true or false" : undefined;
  return refuse("invalid-value", `${excerpt(text)} is no value of the type ${type}`, undefined, suggestion);
}

function readReplacement(text: string, old: Node, format: Format, report: Report): Node {
  if (isScalar(old) && old.text === text) return old;
  const value = readLike(text, old, format);
  if (!format.untyped && value.kind === "string" && isScalar(old) && old.kind !== "string" && old.kind !== "null") {
    const suggestion = [option("type"), " gives the value another type"];
    report.warn("value-changed", `this ${old.kind} is replaced by a string`, old.span, { suggestion });
  }
  return value;
}

function readAddition(text: string, { root, path }: Destination, format: Format, report: Report): Node {
  const bare = readLike(text, undefined, format);
  if (format.untyped) return bare;
  const counterpart = counterpartOf(root, path);
  const isNumber = bare.kind === "integer" || bare.kind === "float";
  const evidence = !counterpart && isNumber ? numbersAreText(root, path, text) : undefined;
  const value = evidence === "likely" ? scalarNode("string", text) : readLike(text, counterpart, format);
  const span = (counterpart ?? descend(root, path.slice(0, -1)))?.span;
  if (evidence === "possible") {
    const message = `${text} is written as a number, though the numbers beside it are strings`;
    report.warn("assumed", message, span, { path, suggestion: [option("type", "string"), " writes a string"] });
  } else if (value.kind === "string" && bare.kind !== "string") {
    const suggestion = [option("type", isNumber ? "number" : bare.kind), " says otherwise"];
    report.note("assumed", `${text} is written as a string, like the values beside it`, span, { path, suggestion });
  }
  return value;
}

/** As `set`, for several paths in order. All of the values are set, or none. */
export function setAll(
  input: Input,
  pairs: readonly (readonly [path: Path | string, text: string])[],
  options?: SetOptions,
): EditResult {
  return edit(input, options, (checked, format, report) => {
    const { type, insert } = checked;
    if (!Array.isArray(pairs) || !pairs.every((pair) => typeof pair?.[1] === "string")) {
      refuse("usage", "each path needs its value as text", undefined, [
        option("type", "json"),
        " reads a list or map from text",
      ]);
    }
    return pairs.map(([path, text]) => ({
      type: insert ? "insert" : "set",
      path,
      value(destination) {
        if (typeof path === "string" && !destination.node) warnOfLikelySlip(destination, path, text, report);
        const { node } = destination;
        // An option of the format may give the text a type, as YAML 1.1 does with `no`.
        const [literal, usual] = [checked, {}].map((each) => format.traits.readLiteral?.(text, undefined, each));
        const isByOption = literal !== undefined && (literal.kind !== usual?.kind || literal.text !== usual.text);
        if (isByOption && literal.kind !== "string" && (type ?? node?.kind) === literal.kind) return literal;
        if (type) return readTyped(text, type, format) ?? refuseType(text, type);
        return node ? readReplacement(text, node, format, report) : readAddition(text, destination, format, report);
      },
    }));
  });
}

/**
 * Sets the value at every place that `path` stands for, and leaves every other byte as it is. Without a `type`, the
 * text takes the type of the value that it replaces or of its siblings, where it can.
 */
export function set(input: Input, path: Path | string, text: string, options?: SetOptions): EditResult {
  return setAll(input, [[path, text]], options);
}

/** As `unset`, for several paths. Each speaks of the input as it is, so no index shifts on the way. */
export function unsetAll(input: Input, paths: readonly (Path | string)[], options?: UnsetOptions): EditResult {
  return edit(input, options, ({ ifPresent }) => {
    if (!Array.isArray(paths)) refuse("usage", "the paths must be an array");
    return paths.map((path) => ({ type: "remove", path, ifPresent }));
  });
}

/** Removes the keys or items that `path` stands for, and leaves every other byte as it is. */
export function unset(input: Input, path: Path | string, options?: UnsetOptions): EditResult {
  return unsetAll(input, [path], options);
}
