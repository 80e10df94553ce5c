import type { Document, FormatOptions, Node, Source } from "@confshift/core";
import { childrenOf, mapNode } from "@confshift/core/format";
import { findSwaps, settingsInReadingOrder } from "../merging/order.js";
import { ProgramRules } from "../merging/rules.js";
import { hasRightComments } from "./comment-counts.js";
import { DataMerge } from "./data-merge.js";
import { Doubt } from "./doubt.js";
import type { Finding } from "./findings.js";
import type { Identified } from "./inputs.js";
import { layOut } from "./layout.js";
import type { Reader } from "./reader.js";
import { sameData } from "./same-data.js";
import { changedValue, eachSide, type Side, type Three } from "./sides.js";
import { type CommentPlace, weave } from "./weave.js";

/** The three files, in one format and with the same line breaks. */
export interface Task extends Identified {
  readonly sources: Three<Source>;
  readonly reader: Reader;
  readonly lineBreak: string;
  readonly options: FormatOptions;
  /** The fields that tell items apart. */
  readonly key: readonly string[];
}

export interface KeyMerge {
  /** The result with every conflict decided for one side. Those of ours and theirs are checked. */
  textFor(winner: Side): string;
  readonly conflicts: readonly Finding[];
  readonly guesses: readonly Finding[];
}

interface Resolution {
  readonly text: string;
  readonly document: Document;
}

function readSide({ sources, format, reader }: Task, side: Side): Document | undefined {
  const { text } = sources[side];
  // git gives an empty base for a file that both sides added.
  if (side === "base" && text.trim() === "") return undefined;
  const { document, error, isTemplate } = reader.side(side);
  if (isTemplate) throw new Doubt("it is a template");
  if (!document)
    throw new Doubt(
      `${{ base: "the base", ours: "our version", theirs: "their version" }[side]} is not valid ${format.title}: ${error}`,
    );
  return document;
}

/** The number of values that stand for text which is written elsewhere, as an alias does. */
function countBorrowed(node: Node): number {
  if (node.style?.borrowed) return 1;
  const keys = node.kind === "map" ? node.entries.filter(({ style }) => style?.borrowed).length : 0;
  return childrenOf(node).reduce((count, child) => count + countBorrowed(child), keys);
}

/** Reads a woven text back. If its data is not yet the merged data, the format's editor may make up the rest. */
function checked(text: string, wanted: Node, { sources, format, reader, options }: Task): Resolution {
  const read = (candidate: string): Document | undefined => {
    const reading = reader.result(candidate);
    return reader.faultOf(reading) ? undefined : reading.document;
  };
  const isRight = ({ root }: Document): boolean => sameData(root, wanted, format.untyped);
  const document = read(text);
  if (!document) throw new Doubt("the changed lines of the two sides do not make a sound file together");
  if (isRight(document)) return { text, document };
  const { source } = format.edit({ name: sources.ours.name, text }, () => wanted, options);
  const edited = source && read(source.text);
  const borrowed = countBorrowed(document.root);
  if (source && edited && isRight(edited) && countBorrowed(edited.root) === borrowed) {
    return { text: source.text, document: edited };
  }
  throw new Doubt(
    borrowed > 0
      ? "a change on one side would reach the other side's keys through an alias"
      : "the changes of both sides could not be written into one file",
  );
}

function findingOnComment({ side, text, from }: CommentPlace, sources: Three<Source>, message: string): Finding {
  const source = sources[side];
  const start = Math.max(from, source.text.indexOf(text.trim(), from));
  return { message, span: { source, start, end: start + text.trim().length } };
}

function mergeDocuments(task: Task, documents: Three<Document | undefined>): KeyMerge & { resolutions: Resolution[] } {
  const { sources, format, lineBreak } = task;
  const data = new DataMerge(documents, format, task.key);
  const files = layOut(sources, data, lineBreak);
  const endsLine = changedValue(eachSide((side) => /^$|\n$/.test(sources[side].text.slice(-1))));
  const finished = (text: string): string => (endsLine ? text : text.replace(/\r?\n$/, ""));
  const resolve = (winner: Side, text: string): Resolution =>
    checked(finished(text), data.result(winner) ?? mapNode([]), task);

  const woven = weave(files, "ours");
  // A conflict under an anchor is met again through each alias.
  const distinct = new Map(data.conflicts.toReversed().map((conflict) => [conflict.span, conflict]));
  const conflicts = [...distinct.values()]
    .reverse()
    .concat(woven.commentClashes.map((clash) => findingOnComment(clash, sources, "both sides changed this comment")));
  const ours = resolve("ours", woven.text);
  const theirs = conflicts.length > 0 ? resolve("theirs", weave(files, "theirs").text) : ours;
  if (conflicts.length > 0 && ours.text === theirs.text) throw new Doubt("a conflict has no lines of its own");
  const resolutions = [...new Set([ours, theirs])];
  if (
    !hasRightComments(
      documents,
      resolutions.map(({ document }) => document),
    )
  ) {
    throw new Doubt("a comment would be lost or repeated");
  }
  const textFor = (winner: Side): string =>
    winner === "base" ? finished(weave(files, winner).text) : { ours, theirs }[winner].text;
  const revived = woven.revivedComments.map((comment) =>
    findingOnComment(
      comment,
      sources,
      `${comment.side} changed this comment, so it stays though the other side removed it`,
    ),
  );
  return { textFor, conflicts, guesses: [...data.guesses, ...revived], resolutions };
}

function swapped<Value>({ base, ours, theirs }: Three<Value>): Three<Value> {
  return { base, ours: theirs, theirs: ours };
}

/**
 * Some settings act by their order, as those around an include do. The result must have them in the order of each side,
 * and must not depend on which side's new lines come first. In the file of an unknown program, any line may be such.
 */
function checkOrder(task: Task, documents: Three<Document | undefined>, { text, document }: Resolution): void {
  const { sources, format, isAssumed } = task;
  const rules = new ProgramRules([format], [document.root]);
  const mindsAllOrder = isAssumed && format.untyped;
  if (!rules.mindsOrder && !mindsAllOrder) return;
  const mirrored = mergeDocuments({ ...task, sources: swapped(sources) }, swapped(documents)).resolutions.at(-1);
  if (mindsAllOrder && mirrored?.text !== text) {
    throw new Doubt("no name shows its format, and the order of the new lines may matter");
  }
  const settings = settingsInReadingOrder(document.root, format, rules);
  for (const other of [mirrored?.document, documents.ours, documents.theirs]) {
    if (other && findSwaps(settingsInReadingOrder(other.root, format, rules), settings, rules).length > 0) {
      throw new Doubt("the order of the changed settings matters to their program");
    }
  }
}

/**
 * Merges key by key and item by item, and moves each side's own text.
 * @throws Doubt unless the result reads back with the merged data and the comments of both sides.
 */
export function mergeByKeys(task: Task): KeyMerge {
  const documents = eachSide((side) => readSide(task, side));
  const merged = mergeDocuments(task, documents);
  checkOrder(task, documents, merged.resolutions[0] as Resolution);
  return merged;
}
