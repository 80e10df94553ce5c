import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { check, convert, type FormatName, formatNames, formats, upgradeTig } from "@confshift/convert";
import { type Diagnostic, type Document, formatDiagnostic, type Node } from "@confshift/core";
import { allComments } from "@confshift/core/format";
import { compareTrees, printableLines, wrapIn } from "@confshift/core/internal";
import fc, { type Arbitrary, type IRawProperty } from "fast-check";
import { damaged, gitConfigs, tigrcs } from "./generators/texts.js";
import {
  anyScalar,
  awkwardText,
  documents,
  flatDocuments,
  jsonScalar,
  tigDocuments,
  trees,
} from "./generators/trees.js";
import { xmlDocuments, xmlTexts } from "./generators/xml.js";
import { FORMAT_NAMES, treeOf } from "./support/formats.js";

// The tests run these briefly with a fixed seed, and the fuzzer at length with a new one.

const DIALECTS = formatNames().filter((name) => !FORMAT_NAMES.includes(name));
const GENERAL_FORMATS = [...FORMAT_NAMES, ...DIALECTS].filter((name) => name !== "tigrc" && name !== "jsonl");

function keyOrder(node: Node): unknown {
  if (node.kind === "map") return node.entries.map(({ key, value }) => [key, keyOrder(value)]);
  return node.kind === "list" ? node.items.map(keyOrder) : null;
}

function isAboutData({ code }: Diagnostic): boolean {
  return !["comments-dropped", "comment-changed", "root-value", "reads-differently"].includes(code);
}

/** Texts of one format that are valid, and of the kind that our writer gives or that people write. */
export function textsOf(format: FormatName): Arbitrary<string> {
  if (format === "tigrc") return tigrcs;
  if (format === "xml") return xmlTexts;
  const bare = trees(jsonScalar).map((root) => ({ root }));
  const written = fc
    .oneof(documents(jsonScalar), bare)
    .map((document) => formats[format].stringify(document, { loss: "lossy" }).text ?? "");
  return format === "gitconfig" ? fc.oneof(written, gitConfigs) : written.filter((text) => text !== "");
}

/** Few trees have the one root that XML needs, so it also gets them under one, and its own kind of trees. */
function documentsFor(format: FormatName, leaf: Arbitrary<Node>): Arbitrary<Document> {
  if (format !== "xml") return documents(leaf);
  const wrapped = documents(leaf).map((document) => ({ ...document, root: wrapIn(["root"], document.root) }));
  return fc.oneof(documents(leaf), wrapped, xmlDocuments);
}

function comesBack(format: FormatName, inputs = documentsFor(format, anyScalar)): IRawProperty<unknown> {
  return fc.property(inputs, (document) => {
    const { text, diagnostics } = formats[format].stringify(document);
    if (text === undefined) return ok(diagnostics.some(({ severity }) => severity === "error"));
    const found = treeOf(text, format);
    if (diagnostics.some(isAboutData)) return;
    deepStrictEqual(compareTrees(document.root, found), [], text);
    // git config has one subsection for all bindings and one for each view, so tig's keys are regrouped there.
    if (format !== "gitconfig" || inputs !== tigDocuments)
      deepStrictEqual(keyOrder(found), keyOrder(document.root), text);
  }) as IRawProperty<unknown>;
}

function holdsAnyJson(format: FormatName): IRawProperty<unknown> {
  return fc.property(documents(jsonScalar), (document) => {
    const { text = "", diagnostics } = formats[format].stringify(document);
    deepStrictEqual(diagnostics.filter(isAboutData), []);
    deepStrictEqual(compareTrees(document.root, treeOf(text, format)), [], text);
  }) as IRawProperty<unknown>;
}

function keepsComments(format: FormatName): IRawProperty<unknown> {
  return fc.property(documentsFor(format, jsonScalar), (document) => {
    const { text } = formats[format].stringify(document, { loss: "lossy" });
    if (text === undefined) return;
    const again = convert(text, { from: format, to: "jsonc", loss: "lossy" }).text ?? "";
    for (const line of [...(document.head ?? []), ...allComments(document.root), ...(document.tail ?? [])]) {
      const mark = line && /note\d+\./.exec(line.text)?.[0];
      ok(!mark || again.includes(mark), `${mark} is lost from:\n${text}`);
    }
  }) as IRawProperty<unknown>;
}

function secondConversionChangesNothing(from: FormatName): IRawProperty<unknown> {
  return fc.property(textsOf(from), fc.constantFrom(...FORMAT_NAMES), (text, to) => {
    const { text: once, diagnostics } = convert(text, { from, to, loss: "lossy" });
    if (once === undefined || diagnostics.some(({ code }) => code === "order-changed")) return;
    const twice = convert(once, { from: to, to }).text ?? "";
    if (!text.includes("note")) return strictEqual(twice, once);
    // A comment that closes a nested value may move once across the header that follows it.
    const notesIn = (output: string): string[] => output.match(/note\d*/g)?.sort() ?? [];
    deepStrictEqual(compareTrees(treeOf(once, to), treeOf(twice, to)), []);
    deepStrictEqual(notesIn(twice), notesIn(once));
    strictEqual(convert(twice, { from: to, to }).text, twice);
  }) as IRawProperty<unknown>;
}

function neverThrows(format: FormatName): IRawProperty<unknown> {
  const texts = fc.oneof({ arbitrary: damaged(textsOf(format)), weight: 9 }, awkwardText);
  return fc.property(texts, fc.constantFrom(...FORMAT_NAMES), (text, to) => {
    const result = convert(text, { from: format, to });
    strictEqual(
      result.text === undefined,
      result.diagnostics.some(({ severity }) => severity === "error"),
    );
    if (result.text !== undefined) treeOf(result.text, to);
    const others = [...check(text, { from: format }), ...upgradeTig(text, { from: format }).diagnostics];
    for (const shown of [...result.diagnostics, ...others].map((diagnostic) => formatDiagnostic(diagnostic))) {
      strictEqual(printableLines(shown), shown);
    }
  }) as IRawProperty<unknown>;
}

function forEach(
  names: readonly FormatName[],
  claim: string,
  property: (format: FormatName) => IRawProperty<unknown>,
): [string, IRawProperty<unknown>][] {
  return names.map((name) => [`${name}: ${claim}`, property(name)]);
}

export const PROPERTIES: ReadonlyMap<string, IRawProperty<unknown>> = new Map([
  ...forEach(GENERAL_FORMATS, "a tree comes back, in order, or a diagnostic says why not", comesBack),
  ...forEach(["tigrc", "gitconfig"], "a tig tree comes back, or a diagnostic says why not", (format) =>
    comesBack(format, tigDocuments),
  ),
  ...forEach(["json5", "pom", "gitconfig", "ini"], "any JSON value comes back", holdsAnyJson),
  ...forEach(
    GENERAL_FORMATS.filter((name) => name !== "json"),
    "no comment is lost",
    keepsComments,
  ),
  ...forEach(FORMAT_NAMES, "converting twice changes nothing more", secondConversionChangesNothing),
  ...forEach(["env", "properties"], "a flat tree comes back, or a diagnostic says why not", (format) =>
    comesBack(format, flatDocuments),
  ),
  ...forEach(
    [...FORMAT_NAMES, ...DIALECTS],
    "damaged text gives diagnostics, never an exception or a raw control character",
    neverThrows,
  ),
]);
