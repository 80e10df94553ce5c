import type { Document, Format, Node } from "@confshift/core";
import { childrenOf, defineFormat, excerpt, type FormatDefinition, refuse } from "@confshift/core/format";
import { type Dialect, type FlatDefinition, flatDefinition } from "@confshift/flat/internal";
import { fileNamesOf, likenessTo } from "./detection.js";
import { collectsExtensions } from "./dialects/php.js";
import { grammarOf } from "./grammar.js";
import { plainDialect } from "./plain-dialect/write.js";
import { type DialectName, PROGRAMS, type ProgramName, programNames } from "./programs.js";

function dialectNames(): DialectName[] {
  return [...programNames(), "plain"];
}

/** Marks the root and its sections, so that they are written again in the dialect that they were read in. */
export function markedAs(name: DialectName, document: Document): Document {
  const style = { format: `ini:${name}` };
  for (const node of [document.root, ...childrenOf(document.root)]) if (node.kind === "map") node.style ??= style;
  return document;
}

/** The dialect that a tree was read in, if it came from INI. */
export function dialectOfTree(node: Node | undefined): DialectName | undefined {
  if (node?.kind !== "map") return undefined;
  const name = node.style?.format;
  return name?.startsWith("ini:") ? (name.slice(4) as DialectName) : dialectOfTree(node.entries[0]?.value);
}

function describe(name: DialectName): Pick<FormatDefinition, "name" | "fileNames" | "extension"> {
  return { name: `ini:${name}`, fileNames: fileNamesOf(name), extension: "ini" };
}

function plainDefinition(): FlatDefinition {
  const definitionFor = (root: Node): FlatDefinition =>
    flatDefinition(plainDialect(root, dialectOfTree(root) !== undefined), describe("plain"));
  return {
    ...definitionFor({ kind: "map", entries: [] }),
    title: "plain INI",
    traits: { commentMarker: ";", repeatsKeys: true, repeatsSections: true, collects: collectsExtensions },
    write: (document, report, options) => definitionFor(document.root).write(document, report, options),
    splice: (plan, report, options) => definitionFor(plan.root).splice(plan, report, options),
  };
}

function programDefinition(name: ProgramName): FlatDefinition {
  const program = PROGRAMS[name];
  const { traits, resolvePath, finish } = program;
  const dialect: Dialect = { ...program, ...grammarOf(program, `ini:${name}`), mindsStandIns: true };
  const definition = flatDefinition(dialect, { ...describe(name), traits, resolvePath });
  return finish ? { ...definition, write: (...given) => finish(definition.write(...given)) } : definition;
}

export function definitionOf(name: DialectName): FlatDefinition {
  const bare = name === "plain" ? plainDefinition() : programDefinition(name);
  return {
    ...bare,
    traits: { ...bare.traits, likeness: (sample) => likenessTo(name, sample) },
    read: (source, report, options) => markedAs(name, bare.read(source, report, options)),
  };
}

function defineDialects(): readonly Format[] {
  return dialectNames().map((name) => defineFormat(definitionOf(name)));
}

export const dialects: readonly Format[] = /* @__PURE__ */ defineDialects();

/**
 * The format of one program's INI files, whatever their names.
 * @throws ConfigError
 */
export function iniDialect(name: DialectName): Format {
  const format = dialects[dialectNames().indexOf(name)];
  if (format) return format;
  const given = typeof name === "string" ? excerpt(name) : typeof name;
  return refuse("unknown-format", `unknown dialect ${given}`, undefined, `use one of ${dialectNames().join(", ")}`);
}
