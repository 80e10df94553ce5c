import type { Format, FormatOptions, Node, ScalarNode } from "@confshift/core";
import { excerpt, isScalar, option, refuse, scalarNode } from "@confshift/core/format";
import { type Destination, descend } from "@confshift/core/internal";
import { counterpartOf, numbersAreText } from "./neighbours.js";
import { readLike, readTyped, type ValueType } from "./value-text.js";

// Which value the text of `set` means. Where it could mean two, the one that was not taken is named.

/** `3.10` is the number 3.1. `2.00` loses nothing that tells two versions apart. */
const TRAILING_ZERO = /^\d+\.0*[1-9]\d*0$/;
const VERSION_NAME = /version|^(?:python|go|php|ruby|perl)$/i;

function refuseType(subject: string, type: ValueType): never {
  const suggestion = type === "boolean" ? "a boolean is true or false" : undefined;
  return refuse("invalid-value", `${subject} is no value of the type ${type}`, undefined, suggestion);
}

/** The list, map or null that a string spells in JSON. */
function spelledInJson(text: string, format: Format): Node | undefined {
  return /^\s*[[{]|^null$/.test(text) ? readTyped(text, "json", format) : undefined;
}

/** A string that may be meant as JSON. It is, where it replaces a list or map of that kind. */
function stringOrJson(
  value: ScalarNode,
  model: Node | undefined,
  { root, path, node, report }: Destination,
  format: Format,
): Node {
  const data = value.kind === "string" ? spelledInJson(value.text, format) : undefined;
  if (!data || (model?.kind === "string" && spelledInJson(model.text, format))) return value;
  if (data.kind === node?.kind) {
    const suggestion = [option("type", "string"), " writes a string"];
    report.note("assumed", `the text is read as JSON, since it replaces a ${node.kind}`, node.span, {
      path,
      suggestion,
    });
    return data;
  }
  const suggestion = [option("type", "json"), data.kind === "null" ? " writes null" : ` writes a ${data.kind}`];
  report.warn("assumed", "the text is written as a string, though it is JSON", (node ?? root).span, {
    path,
    suggestion,
    frameless: !node,
  });
  return value;
}

/** A fraction that a program would read without its last digit. Under the name of a version, it is a string. */
function fractionOrVersion(value: ScalarNode, model: Node | undefined, { path, node, report }: Destination): Node {
  const { kind, text } = value;
  const isLikeModel = model?.kind === "float" && TRAILING_ZERO.test(model.text);
  if (kind !== "float" || !TRAILING_ZERO.test(text) || isLikeModel) return value;
  const shortened = text.replace(/0+$/, "");
  if (VERSION_NAME.test(String(path.findLast((step) => typeof step === "string")))) {
    const suggestion = [option("type", "number"), " says otherwise"];
    report.note("assumed", `${text} is written as a string, since the number is ${shortened}`, model?.span, {
      path,
      suggestion,
    });
    return scalarNode("string", text);
  }
  // A number that replaces another is what the program expects.
  if (node?.kind === "float") return value;
  const suggestion = [option("type", "string"), ` keeps it apart from ${shortened}, as a version needs`];
  report.warn("assumed", `${text} is written as a number, which programs read as ${shortened}`, model?.span, {
    path,
    suggestion,
  });
  return value;
}

function settled(value: ScalarNode, model: Node | undefined, destination: Destination, format: Format): Node {
  if (value.kind === "float") return fractionOrVersion(value, model, destination);
  return stringOrJson(value, model, destination, format);
}

function replacement(text: string, old: Node, destination: Destination, format: Format): Node {
  if (isScalar(old) && old.text === text) return old;
  const value = readLike(text, old, format);
  if (format.untyped) return value;
  if (value.kind === "string" && isScalar(old) && old.kind !== "string" && old.kind !== "null") {
    const suggestion = [option("type"), " gives the value another type"];
    destination.report.warn("value-changed", `this ${old.kind} is replaced by a string`, old.span, { suggestion });
    return value;
  }
  return settled(value, old, destination, format);
}

function addition(text: string, destination: Destination, format: Format): Node {
  const { root, path, wantsString, report } = destination;
  const bare = readLike(text, undefined, format);
  if (format.untyped) return bare;
  if (wantsString) return stringOrJson(scalarNode("string", text), undefined, destination, format);
  const counterpart = counterpartOf(root, path);
  const isNumber = bare.kind === "integer" || bare.kind === "float";
  const evidence = !counterpart && isNumber ? numbersAreText(destination, text) : undefined;
  const value = evidence === "likely" ? scalarNode("string", text) : readLike(text, counterpart, format);
  const details = { path, frameless: true };
  const span = (counterpart ?? descend(root, path.slice(0, -1)) ?? root).span;
  if (value.kind === "string" && bare.kind !== "string") {
    const suggestion = [option("type", isNumber ? "number" : bare.kind), " says otherwise"];
    report.note("assumed", `${text} is written as a string, like the values beside it`, span, {
      ...details,
      suggestion,
    });
  } else if (evidence === "possible") {
    const message = `${text} is written as a number, though the numbers beside it are strings`;
    report.warn("assumed", message, span, { ...details, suggestion: [option("type", "string"), " writes a string"] });
  }
  return evidence ? value : settled(value, counterpart, destination, format);
}

/** Reads text as the `type`, or else like the value that it replaces or those beside it. */
export function valueFor(
  text: string,
  destination: Destination,
  format: Format,
  options: FormatOptions & { readonly type?: ValueType },
): Node {
  const { type } = options;
  const { node, isSecret } = destination;
  // An option of the format may give the text a type, as YAML 1.1 does with `no`.
  const [literal, usual] = [options, {}].map((each) => format.traits.readLiteral?.(text, undefined, each));
  const isByOption = literal !== undefined && (literal.kind !== usual?.kind || literal.text !== usual.text);
  if (isByOption && literal.kind !== "string" && (type ?? node?.kind) === literal.kind) return literal;
  if (type) return readTyped(text, type, format) ?? refuseType(isSecret ? "***" : excerpt(text), type);
  return node ? replacement(text, node, destination, format) : addition(text, destination, format);
}
