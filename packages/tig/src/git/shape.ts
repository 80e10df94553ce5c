import type { Entry, Node, ScalarNode, Span } from "@confshift/core";
import { isScalar, safeKindOf, scalarNode } from "@confshift/core/format";
import { isDate } from "@confshift/core/internal";
import {
  argumentEnd,
  normalName,
  type Obstacle,
  type Statement,
  splitArea,
  tidyArguments,
} from "@confshift/tigrc/internal";

// In git config, tig reads `tig.NAME`, `tig.bind.KEYMAP = KEY ACTION`, `tig.color.AREA` and `[tig "color.VIEW"]`.

const GIT_KEY = /^[a-z][a-z0-9-]*$/;

/** The `[tig]` sections of a tree that git's syntax gave. */
export function tigSection(root: Node): Entry | undefined {
  const named = root.kind === "map" ? root.entries.filter(({ key }) => key.toLowerCase() === "tig") : [];
  const entry = named.find(({ key }) => key === "tig") ?? named[0];
  return entry?.value.kind === "map" ? entry : undefined;
}

export function valuesOf(node: Node): readonly Node[] {
  return node.kind === "list" ? node.items : [node];
}

export function isPlainValue(node: Node): node is ScalarNode {
  return isScalar(node) && node.kind !== "null" && !isDate(node);
}

/** An entry under `tig` is foreign if it cannot be a setting of tig's. It is converted like any other git key. */
export function isForeign({ key, value }: Entry): boolean {
  if (key === "bind" || key === "color") return value.kind !== "map" || value.entries.length === 0;
  const values = valuesOf(value);
  const isLine = (node: Node): boolean => isPlainValue(node) && !node.text.includes("\n");
  return !GIT_KEY.test(normalName(key)) || !values.every(isLine);
}

export function isTigSubsection(name: string): boolean {
  return /^(?:bind$|color(?:$|\.))/.test(name);
}

/** The statement that tig makes of one line of a `[tig]` section. */
export function statementAt(
  subsection: string | undefined,
  key: string,
  written: string,
  span: Span | undefined,
  valueSpan: Span | undefined,
): Statement {
  const value = tidyArguments(written);
  const base = { keymap: "", keymapSpan: undefined, appends: false, span, nameSpan: span, valueSpan, value };
  if (subsection === undefined) return { ...base, verb: "set", name: key };
  if (subsection !== "bind") return { ...base, verb: "color", name: `${subsection}.${key}`.slice("color.".length) };
  const end = argumentEnd(value, 0, value.length);
  const binding = { keymap: key, keymapSpan: span, name: value.slice(0, end), nameSpan: valueSpan };
  return { ...base, ...binding, verb: "bind", value: value.slice(end + 1) };
}

/** The subsection, if any, and the key that hold a statement. */
export function placeOf({ verb, keymap, name }: Statement): readonly string[] {
  if (verb === "bind") return [verb, normalName(keymap)];
  if (verb !== "color") return [normalName(name)];
  const { view, area } = splitArea(name);
  return [view === undefined ? verb : `${verb}.${view}`, area];
}

export function gitValueOf({ verb, name, value, valueSpan, isText, inline }: Statement): ScalarNode {
  const text = verb === "bind" ? `${name} ${value}` : value;
  return { ...scalarNode(isText ? "string" : safeKindOf(text), text, valueSpan), comments: inline && { inline } };
}

export const obstacleInGit: Obstacle = (statement) => {
  const { verb, appends } = statement;
  if (verb === "source") return "tig reads no source command from git config";
  if (appends) return "tig reads no += from git config";
  const [key = ""] = placeOf(statement).slice(-1);
  if (GIT_KEY.test(key)) return undefined;
  return verb === "color" ? "git config has no form for a quoted colour area" : "git config cannot spell this name";
};
