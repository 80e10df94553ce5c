import { createSource, type Entry, type Node } from "@confshift/core";
import { isScalar, Report, refuse } from "@confshift/core/format";
import { addTo, OWN_VALUE } from "@confshift/core/internal";
import { type Header, listeningTo, type Setting } from "@confshift/flat/internal";
import { dialect } from "./dialect.js";
import { prefixOf, scan } from "./scan.js";

// git reads no hints. So the written text is compared with the tree under the names that git lists.

/** One value of the tree, which is to be one line. */
interface Wanted {
  readonly prefix: string;
  readonly key: string;
  readonly node: Node;
  /** The value or the list that it is an item of. */
  readonly whole: Node;
}

function addWanted(entries: readonly Entry[], names: readonly string[], wanted: Wanted[]): Wanted[] {
  const inside = prefixOf(names);
  for (const entry of entries) {
    const { value: whole } = entry;
    if (whole.kind === "map" && names.length < 2 && dialect.sections?.isName(entry.key, names.length)) {
      addWanted(whole.entries, [...names, entry.key], wanted);
      continue;
    }
    const ownName = entry.key === OWN_VALUE ? names.at(-1) : undefined;
    const prefix = ownName === undefined ? inside : prefixOf(names.slice(0, -1));
    const key = ownName ?? entry.key;
    if (whole.kind !== "list") wanted.push({ prefix, key, node: whole, whole });
    else for (const node of whole.items) wanted.push({ prefix, key, node, whole });
  }
  return wanted;
}

/** A number or a boolean may keep the spelling that it was read with, such as `2k`. */
function isReadBack(node: Node, text: string | undefined): boolean {
  return text !== undefined && isScalar(node) && (node.kind !== "string" || node.text === text);
}

/** The values that the text lacks, and whether it has any line that is none of them. */
function compare(wanted: readonly Wanted[], text: string, report: Report): { missing: Wanted[]; hasOthers: boolean } {
  // Most texts have the tree's order. Only from the first line that has not are the values looked up by name.
  let inOrder = 0;
  const later = new Map<string, string[]>();
  let prefix = "";
  const header = ({ names }: Header): void => {
    prefix = prefixOf(names);
  };
  const setting = (line: Setting): void => {
    const next = later.size === 0 ? wanted[inOrder] : undefined;
    if (next?.key === line.name && next.prefix === prefix && isReadBack(next.node, line.text)) inOrder++;
    else addTo(later, prefix + line.name.toLowerCase(), line.text);
  };
  scan(createSource(text), listeningTo({ header, setting }), report);
  for (const texts of later.values()) texts.reverse();
  const missing = wanted.slice(inOrder).filter((each) => {
    const texts = later.get(each.prefix + each.key.toLowerCase());
    const isFound = isReadBack(each.node, texts?.at(-1));
    if (isFound) texts?.pop();
    return !isFound;
  });
  return { missing, hasOthers: [...later.values()].some((texts) => texts.length > 0) };
}

/** Whether git itself has a form for the value. Any other is written in a form that a hint explains. */
function fitsGit({ key, whole }: Wanted): boolean {
  const nodes = whole.kind === "list" ? whole.items : [whole];
  return dialect.isKey(key) && nodes.every((node) => isScalar(node) && dialect.canHold?.(node.text));
}

function refuseMisread(subject: string, { span }: Node): never {
  return refuse("unwritable", `in git config, ${subject} would not read back as it should`, span);
}

/**
 * Reads a written text back. Where two keys are one to git, or a section has only a value of its own, a value is
 * written under another name, which gives a warning. Any other difference is a fault of the writer, and is refused.
 */
export function verifyText(text: string, root: Node, report: Report): void {
  // Any other root is wrapped in a key, which git cannot look up.
  if (root.kind !== "map") return;
  const reading = new Report();
  const { missing, hasOthers } = compare(addWanted(root.entries, [], []), text, reading);
  if (reading.failed || (hasOthers && missing.length === 0)) refuseMisread("this", root);
  // Without hints, the writer has reported each name that it changed.
  if (missing.length === 0 || report.diagnostics.some(({ code }) => code === "hint-omitted")) return;
  const hasStandIns = /# confshift: .*\bkey ["']/.test(text);
  const onceEach = missing.filter(({ whole }, index) => whole !== missing[index - 1]?.whole);
  for (const { prefix, key, node } of onceEach.filter(fitsGit)) {
    if (!hasStandIns) refuseMisread(prefix + key, node);
    const message = `this value is written under another name, so git will not find it as ${prefix + key}`;
    report.changed("reads-differently", message, node.span);
  }
}
