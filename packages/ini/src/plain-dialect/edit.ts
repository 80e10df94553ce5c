import type { Span } from "@confshift/core";
import {
  type Change,
  type EditPlan,
  excerpt,
  lineEnd,
  lineStart,
  Report,
  refuse,
  type Splice,
} from "@confshift/core/format";
import { applySplices } from "@confshift/core/internal";
import type { LineListener } from "@confshift/flat/internal";
import { dialectOfContent } from "../detection.js";
import { choiceOf, withDoubts } from "./doubts.js";
import { plainGrammar } from "./read.js";

/** `name: demo` is one long key to npm, so a new key `name` beside it would be a duplicate to Python. */
export function refuseKeyWithColon(changes: readonly Change[]): void {
  for (const change of changes) {
    if (change.type !== "map") continue;
    const added = new Set(change.added.map(({ key }) => key));
    const twin = change.old.entries.find(
      ({ key }) => key.includes(":") && added.has(key.slice(0, key.indexOf(":")).trimEnd()),
    );
    if (!twin || !/:\s/.test(twin.key)) continue;
    const message = `to Python, the line ${excerpt(twin.key)} sets this key already; nothing is changed`;
    refuse("edit-refused", message, twin.keySpan, choiceOf("from", ["python", "npm"]));
  }
}

/** Warns about the lines that an edit writes, where the dialects would read them differently. */
export function reportDoubtfulLines({ source }: EditPlan, splices: readonly Splice[], report: Report): void {
  const text = applySplices(source.text, splices);
  const oldLines = new Set(source.text.split(/\r?\n/));
  const isNew = ({ start }: Span): boolean => !oldLines.has(text.slice(lineStart(text, start), lineEnd(text, start)));
  const deaf: LineListener = { blank() {}, comment() {}, header() {}, setting() {} };
  const found = new Report();
  withDoubts(plainGrammar().scan, dialectOfContent, isNew)({ ...source, text }, deaf, found);
  report.addAll(found.diagnostics.filter(({ code }) => code === "reads-differently"));
}
