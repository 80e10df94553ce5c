import type { Document, Format, Node } from "@confshift/core";
import { childrenOf, defineFormat, excerpt, type FormatDefinition, refuse } from "@confshift/core/format";
import { type Dialect, type FlatDefinition, flatDefinition } from "@confshift/flat/internal";
import { type DialectName, fileNamesOf, likenessTo } from "./detection.js";
import { desktopSyntax, desktopWriting } from "./dialects/desktop.js";
import { editorconfigSyntax, editorconfigWriting } from "./dialects/editorconfig.js";
import { mysqlSyntax, mysqlWriting } from "./dialects/mysql.js";
import { npmSyntax, npmWriting } from "./dialects/npm.js";
import { opensslSyntax, opensslWriting } from "./dialects/openssl.js";
import { collectsExtensions, phpSyntax, phpWriting } from "./dialects/php.js";
import { pythonSyntax, pythonWriting } from "./dialects/python.js";
import { sysctlSyntax, sysctlWriting } from "./dialects/sysctl.js";
import { systemdSyntax, systemdWriting } from "./dialects/systemd.js";
import { grammarOf } from "./grammar.js";
import { plainDialect } from "./plain-dialect/write.js";
import type { Syntax, Writing } from "./syntax.js";

const PROGRAMS: Readonly<Record<Exclude<DialectName, "plain">, readonly [Syntax, Writing]>> = {
  python: [pythonSyntax, pythonWriting],
  php: [phpSyntax, phpWriting],
  systemd: [systemdSyntax, systemdWriting],
  desktop: [desktopSyntax, desktopWriting],
  editorconfig: [editorconfigSyntax, editorconfigWriting],
  openssl: [opensslSyntax, opensslWriting],
  mysql: [mysqlSyntax, mysqlWriting],
  npm: [npmSyntax, npmWriting],
  sysctl: [sysctlSyntax, sysctlWriting],
};

function dialectNames(): DialectName[] {
  return [...(Object.keys(PROGRAMS) as DialectName[]), "plain"];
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

function programDefinition(name: keyof typeof PROGRAMS): FlatDefinition {
  const [syntax, { traits, resolvePath, finish, ...writing }] = PROGRAMS[name];
  const dialect: Dialect = { ...grammarOf(syntax, `ini:${name}`), mindsStandIns: true, ...writing };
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
