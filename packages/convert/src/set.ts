import { createSource, type EditResult, type Format, type Node, type Path } from "@confshift/core";
import {
  dateKindOf,
  excerpt,
  isDate,
  isScalar,
  nodeAt,
  numberKindOf,
  ownValuePath,
  Report,
  refuse,
  safeKindOf,
  scalarNode,
  textOf,
  toPath,
  updateAt,
} from "@confshift/core/internal";
import { type Input, open, outcome } from "./input.js";
import { type FormatName, formats } from "./registry.js";

export type ValueType = "string" | "number" | "integer" | "float" | "boolean" | "null" | "date" | "json";

export interface EditOptions {
  from?: FormatName;
}

export interface SetOptions extends EditOptions {
  /** How the text of the value is read. */
  type?: ValueType;
}

function readTyped(text: string, type: ValueType): Node | undefined {
  const number = numberKindOf(text);
  const date = dateKindOf(text);
  switch (type) {
    case "string":
      return scalarNode(type, text);
    case "number":
      return number && scalarNode(number, text);
    case "integer":
      return number === type ? scalarNode(type, text) : undefined;
    case "float":
      return number && scalarNode(type, number === type ? text : `${text}.0`);
    case "boolean":
      return safeKindOf(text) === type ? scalarNode(type, text) : undefined;
    case "null":
      return text === "" || text === "null" ? scalarNode(type, "null") : undefined;
    case "date":
      return date && scalarNode(date, text);
    case "json":
      return formats.json.parse(createSource(text, "<value>")).document?.root;
  }
}

/** A bare word is a string only for want of a type, and quotes around a number could change what INI's readers see. */
function isBareWord(node: Node, format: Format): boolean {
  return format.untyped && format !== formats.pom && !/^["']/.test(node.span ? textOf(node.span) : "");
}

function valueFor(text: string, old: Node | undefined, format: Format): Node {
  if (old && isScalar(old) && old.text === text) return old;
  if (old?.kind === "string" && !isBareWord(old, format)) return scalarNode("string", text);
  const sameSort = old && (isDate(old) ? dateKindOf(text) : undefined);
  return scalarNode(sameSort || safeKindOf(text), text);
}

function edit(input: Input, options: EditOptions, update: (root: Node, format: Format) => Node): EditResult {
  const report = new Report();
  const source = report.attempt(() => {
    const { source: original, format } = open(input, options.from);
    const edited = format.edit(original, (root) => update(root, format));
    return outcome(edited.source, edited.diagnostics, report);
  });
  return { source, diagnostics: report.diagnostics };
}

/**
 * Sets one value and leaves every other byte as it is. Without a `type`, the text is read as `--types safe`
 * reads it, except that a string stays a string and a date a date.
 */
export function set(input: Input, path: Path | string, text: string, options: SetOptions = {}): EditResult {
  const { type } = options;
  return edit(input, options, (root, format) => {
    const resolved = format.resolvePath(root, toPath(path));
    const old = nodeAt(root, format.untyped ? ownValuePath(root, resolved) : resolved);
    const value = type ? readTyped(text, type) : valueFor(text, old, format);
    if (!value) refuse("invalid-value", `${excerpt(text)} is no value of the type ${type}`);
    return value === old ? root : updateAt(format, root, resolved, value);
  });
}

/** Removes one key or item and leaves every other byte as it is. */
export function unset(input: Input, path: Path | string, options: EditOptions = {}): EditResult {
  return edit(input, options, (root, format) => updateAt(format, root, path, undefined));
}
