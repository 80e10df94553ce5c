import type { Document, EditResult, Node, Source, StringifyOptions, StringifyResult } from "@confshift/core";
import {
  allComments,
  compareTrees,
  entryOf,
  formatPath,
  hasText,
  isScalar,
  nestComments,
  Report,
  refuse,
} from "@confshift/core/internal";
import { withLayoutsFirst } from "@confshift/tigrc/internal";
import { alignGitKeys, alignTigSettings, sameTaggedScalar, withoutDiscardedColumns } from "./align.js";
import { write } from "./convert.js";
import { type Input, type Loaded, load, type Opened, open, outcome, type ReadOptions } from "./input.js";
import { joinLines, mergeTrees } from "./merge-trees.js";
import { type FormatName, formats, repeatsKeys } from "./registry.js";

export interface MergeOptions extends ReadOptions, StringifyOptions {
  /** The first input's format by default. */
  to?: FormatName;
  /** Whether a later list takes the place of an earlier one, as by default, or is added to it. */
  lists?: "replace" | "append";
}

/** A later file's head goes above the first thing that it brings. */
function withHead(node: Node, head: Document["head"], earlier: Node | undefined): Node {
  const first = node.kind === "map" && earlier?.kind === "map" ? node.entries[0] : undefined;
  if (node.kind !== "map" || !first) return { ...node, comments: nestComments({ before: head }, node.comments) };
  const value = withHead(first.value, head, entryOf(earlier, first.key)?.value);
  return { ...node, entries: node.entries.with(0, { ...first, value }) };
}

function layOver(base: Node, { format }: Opened, layers: readonly Loaded[], options: MergeOptions): Node {
  const used = [format, ...layers.map((layer) => layer.format)];
  const hasGit = used.includes(formats.gitconfig);
  const readByTig = format === formats.gitconfig || format === formats.tigrc;
  const merged = layers.reduce((earlier, { format: own, document: { root, head } }) => {
    // An empty YAML file is null, and is meant to change nothing.
    if (root.kind === "null") return earlier;
    if (earlier.kind !== root.kind && !isScalar(earlier)) {
      const message = `this file is a ${root.kind} and the one before it a ${earlier.kind}, so nothing of that one would stay`;
      refuse("edit-refused", message, root.span);
    }
    const isTigsOwn = own === formats.gitconfig || own === formats.tigrc;
    const spelled = readByTig && !isTigsOwn ? alignTigSettings(root, options.types) : root;
    const aligned = hasGit ? alignGitKeys(spelled, earlier) : spelled;
    const rules = {
      appendsLists: options.lists === "append",
      keepsOwnValues: format.untyped && own.untyped,
      repeatsKeys: repeatsKeys(format),
    };
    return mergeTrees(
      withoutDiscardedColumns(earlier, aligned),
      hasText(head) ? withHead(aligned, head, earlier) : aligned,
      rules,
    );
  }, base);
  return withLayoutsFirst(merged);
}

/** All inputs are read, so that one run names the errors of each. */
function loadAll(inputs: readonly Input[], options: MergeOptions, report: Report): Loaded[] {
  return inputs.flatMap((input) => report.attempt(() => load(input, options, report)) ?? []);
}

/** A deep merge in which later inputs win. */
export function merge(inputs: readonly Input[], options: MergeOptions = {}): StringifyResult {
  const report = new Report(options.loss);
  const [first, ...layers] = loadAll(inputs, options, report);
  const text = report.failed
    ? undefined
    : report.attempt(() => {
        if (!first) refuse("usage", "there is nothing to merge");
        const { root, head, tail } = first.document;
        const tails = layers.reduce((lines, { document }) => joinLines(lines, document.tail), tail);
        const isCommentedJson = first.format === formats.json && (hasText(head) || allComments(root).length > 0);
        const to = options.to ?? (isCommentedJson ? "jsonc" : (first.format.name as FormatName));
        return write({ root: layOver(root, first, layers, options), head, tail: tails }, { ...options, to }, report);
      });
  return { text, diagnostics: report.diagnostics };
}

function onlyTigSettings(layer: Loaded, report: Report): Loaded {
  const { root } = layer.document;
  if (root.kind !== "map") return layer;
  for (const { key, keySpan } of root.entries.filter((entry) => entry.key !== "tig")) {
    report.changed("keys-dropped", `a tigrc holds only tig's settings; left out: ${formatPath([key])}`, keySpan);
  }
  return { ...layer, document: { root: { ...root, entries: root.entries.filter(({ key }) => key === "tig") } } };
}

function reportCommentsLeftBehind(layers: readonly Loaded[], edited: string, report: Report): void {
  const lineEnds = new Set(Array.from(edited.matchAll(/(?:#|;|\/\/)(?=(.{0,200}))/g), ([, rest]) => rest?.trim()));
  const [first, ...others] = layers
    .flatMap(({ document: { head = [], root, tail = [] } }) => [...head, ...allComments(root), ...tail])
    .filter((line) => line && !lineEnds.has(line.text.slice(0, 200).trim()));
  if (!first) return;
  const which = others.length > 0 ? `this comment and ${others.length} more are` : "this comment is";
  const message = `${which} not copied: only the comments of new keys are`;
  report.add({ code: "comments-dropped", severity: "note", loss: "comments", message, span: first.span });
}

/** A splice changes a value and leaves its tag. */
function refuseChangedTags(wanted: Node | undefined, edited: Source): void {
  const found = formats.yaml.parse(edited).document?.root;
  const differences = wanted && found ? compareTrees(wanted, found, sameTaggedScalar) : [];
  const tagged = differences.find(({ before, after }) => before?.style?.tag !== after?.style?.tag);
  if (!tagged) return;
  const message = `the tag of ${formatPath(tagged.path)} cannot be changed in place; nothing is changed`;
  refuse("edit-refused", message, tagged.before?.span, "merge without --in-place");
}

/** As `merge`, but by splices into the text of `target`, so that the rest of it stays as it is. */
export function mergeInto(target: Input, inputs: readonly Input[], options: Omit<MergeOptions, "to"> = {}): EditResult {
  const report = new Report(options.loss);
  const loaded = loadAll(inputs, options, report);
  const source = report.failed
    ? undefined
    : report.attempt(() => {
        const opened = open(target, options.from);
        const layers = opened.format === formats.tigrc ? loaded.map((layer) => onlyTigSettings(layer, report)) : loaded;
        let wanted: Node | undefined;
        const update = (root: Node): Node => {
          wanted = layOver(root, opened, layers, options);
          return wanted;
        };
        const result = opened.format.edit(opened.source, update, options);
        const edited = outcome(result.source, result.diagnostics, report);
        if (opened.format === formats.yaml) refuseChangedTags(wanted, edited);
        reportCommentsLeftBehind(layers, edited.text, report);
        return edited;
      });
  return { source, diagnostics: report.diagnostics };
}
