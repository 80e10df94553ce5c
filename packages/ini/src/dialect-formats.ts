import type { Document, Format, Node } from "@confshift/core";
import { childrenOf, defineFormat, excerpt, type FormatDefinition, refuse, textOf } from "@confshift/core/format";
import { type Dialect, type FlatDefinition, flatDefinition, writeFlat } from "@confshift/flat/internal";
import { fileNamesOf, likenessTo } from "./detection.js";
import { collectsExtensions } from "./dialects/php.js";
import { isResetOfUnit } from "./dialects/systemd.js";
import { grammarOf } from "./grammar.js";
import { reportNewStructure } from "./new-structure.js";
import { plainDialect } from "./plain-dialect/write.js";
import type { Program } from "./program.js";
import { type DialectName, PROGRAMS, type ProgramName, programNames } from "./programs.js";
import { reviewEdit, reviewTree } from "./review.js";

/** What holds for a file whose program is not known. */
export const PLAIN_TRAITS: Format["traits"] = {
  commentMarker: ";",
  repeatsKeys: true,
  repeatsSections: true,
  collects: collectsExtensions,
  isReset: isResetOfUnit,
};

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
    traits: PLAIN_TRAITS,
    write: (document, report, options) => definitionFor(document.root).write(document, report, options),
    splice(plan, report, options) {
      reportNewStructure(plan, plainDialect(plan.root, true), report);
      return definitionFor(plan.root).splice(plan, report, options);
    },
  };
}

function programDefinition(name: ProgramName): FlatDefinition {
  const program: Program = PROGRAMS[name];
  const { traits, resolvePath, review, remarkOfPlain, arrange, finish } = program;
  const dialect: Dialect = { ...program, ...grammarOf(program, `ini:${name}`), mindsStandIns: true };
  const fromPlain: Dialect = { ...dialect, impliedRemark: ({ span }) => span && remarkOfPlain?.(textOf(span)) };
  const definition = flatDefinition(dialect, { ...describe(name), traits, resolvePath });
  return {
    ...definition,
    write(document, report, options) {
      const origin = dialectOfTree(document.root);
      const root = arrange && document.root.kind === "map" ? arrange(document.root, report) : document.root;
      const writing = origin === "plain" ? fromPlain : dialect;
      const text = writeFlat({ ...document, root }, writing, report, options);
      if (review)
        reviewTree(
          root,
          origin === name,
          (value) => (writing.impliedRemark?.(value.node) ? undefined : review(value)),
          report,
        );
      return finish ? finish(text) : text;
    },
    splice(plan, report, options) {
      if (review) reviewEdit(plan, review, report);
      reportNewStructure(plan, program, report);
      return definition.splice(plan, report, options);
    },
  };
}

export function definitionOf(name: DialectName): FlatDefinition {
  const bare = name === "plain" ? plainDefinition() : programDefinition(name);
  return {
    ...bare,
    traits: { ...bare.traits, likeness: (sample) => likenessTo(name, sample) },
    read: (source, report, options) => markedAs(name, bare.read(source, report, options)),
  };
}

const made: Map<DialectName, Format> = new Map();

export function dialects(): Format[] {
  return dialectNames().map((name) => iniDialect(name));
}

/**
 * The format of one program's INI files, whatever their names.
 * @throws ConfigError
 */
export function iniDialect(name: DialectName): Format {
  if (dialectNames().includes(name) && !made.has(name)) made.set(name, defineFormat(definitionOf(name)));
  const format = made.get(name);
  if (format) return format;
  const given = typeof name === "string" ? excerpt(name) : typeof name;
  return refuse("unknown-format", `unknown dialect ${given}`, undefined, `use one of ${dialectNames().join(", ")}`);
}
