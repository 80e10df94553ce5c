import type { Node, TypeMode } from "@confshift/core";
import { mapNode, Report } from "@confshift/core/format";
import { compareTrees, entryOf } from "@confshift/core/internal";
import type { Script } from "../syntax/statement.js";
import { withBindingLines } from "./binding-lines.js";
import { buildTree } from "./build.js";
import { flattenTree } from "./flatten.js";
import { withLayoutsFirst } from "./order.js";
import { tigOf } from "./root.js";

/** The tig tree that a script reads back as. */
export function readBack(script: Script, types?: TypeMode): Node {
  return tigOf(buildTree(script, undefined, new Report(), types).root) ?? mapNode([]);
}

/** The script as a tigrc gives it back. A tigrc cannot say that `18` was given as a string. */
export function withoutTextMarks(script: Script): Script {
  return script.map((line) => (line && "isText" in line ? { ...line, isText: false } : line));
}

/** The tig tree that an edit asks for, as tig would have to be given it. */
export function wantedTig(wanted: Node): Node {
  return tigOf(withLayoutsFirst(withBindingLines(wanted))) ?? mapNode([]);
}

/** The statements that an edit is to leave in a file. */
export function wantedScript(wanted: Node): Script {
  return flattenTree(wantedTig(wanted), new Report());
}

/** Notes, once, that the settings will be read back as another tree, although they mean the same to tig. */
export function reportRespelling(tig: Node, found: Node, report: Report): void {
  const [first, ...others] = compareTrees(tig, found);
  if (!first || report.diagnostics.some(({ code }) => code === "unwritable")) return;
  const scope = others.length > 0 ? `this and ${others.length} more` : "this";
  const message = `${scope} will be read back in tig's own form, with another spelling or type, or as overridden`;
  report.note("respelled", message, first.before?.span ?? tig.span, { path: ["tig", ...first.path] });
}

/** Notes that options which are written below bindings or colours will be read back ahead of them. */
export function reportOptionsMovingUp(tig: Node, found: Node, report: Report): void {
  if (tig.kind !== "map" || found.kind !== "map" || report.diagnostics.some(({ code }) => code === "respelled")) return;
  const moved = found.entries.find(({ key }, index) => key !== tig.entries[index]?.key);
  if (!moved || tig.entries.length !== found.entries.length) return;
  const message = "this is written where it stands, but will be read back ahead of the bindings and colours";
  report.note("respelled", message, entryOf(tig, moved.key)?.keySpan, { path: ["tig", moved.key] });
}
