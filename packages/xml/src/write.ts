import type { Advice, Document, Entry, Node, StringifyOptions } from "@confshift/core";
import { indentUnit, linesAbove, option, type Report, refuse } from "@confshift/core/format";
import { fitToXml } from "./capacity.js";
import { ElementWriter, USUAL_LOOK } from "./element-writer.js";
import { CONTENT, isAttribute } from "./names.js";
import { itemsOf } from "./parts.js";
import { warnOfPrefixes } from "./prefixes.js";

/** The one element at the root. `advice` says how to make a tree that has one. */
export function rootElementOf(root: Node, advice?: (wrap: string) => Advice): Entry {
  const refuseRoot = (found: string, at: Node | Entry, wrap = "NAME"): never =>
    refuse(
      "unwritable",
      `XML has one root element, and this is ${found}`,
      "key" in at ? at.keySpan : at.span,
      advice?.(wrap),
    );
  if (root.kind !== "map")
    return root.kind === "list" ? refuseRoot("a list", root, "NAME.item") : refuseRoot("a single value", root);
  const [first, second] = root.entries;
  if (!first) return refuseRoot("an empty map", root);
  if (second) return refuseRoot("a second key at the root", second);
  if (first.key === CONTENT || isAttribute(first.key)) return refuseRoot("no element", first);
  return itemsOf(first.value).length === 1 ? first : refuseRoot("a list at the root", first);
}

function adviseWrap(path: string): Advice {
  return [option("wrap", path), " puts everything into one element"];
}

export function write(original: Document, report: Report, options: StringifyOptions): string {
  rootElementOf(original.root, adviseWrap);
  const { head, root, tail } = fitToXml(original, report);
  // Nothing is left to write where the root's own key was left out.
  if (report.failed) return "";
  const { key, value } = rootElementOf(root, adviseWrap);
  warnOfPrefixes(root, report);
  const writer = new ElementWriter({ ...USUAL_LOOK, unit: indentUnit(options, USUAL_LOOK.unit) }, report);
  writer.out.opening('<?xml version="1.0" encoding="UTF-8"?>');
  writer.comments([...(head ?? []), null, ...(linesAbove(root.comments) ?? [])], "");
  writer.group(key, value, "");
  writer.comments([...(root.comments?.after ?? []), ...(tail ?? [])], "");
  return writer.out.text();
}
