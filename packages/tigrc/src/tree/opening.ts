import type { Comment } from "@confshift/core";
import { isStatement, type Line, type Script } from "../syntax/statement.js";

/** Words that show a comment to be about the whole file: tig's name, or a mode line for an editor. */
const ABOUT_THE_FILE = /\btig(?:rc)?\b|\bvim?:|-\*-/i;

/** A comment that the file has, and not a statement that was turned into one. */
function isWrittenComment(line: Line | undefined): line is Comment {
  return !!line && !isStatement(line) && line.span?.source.text[line.span.start] === "#";
}

/** Whether the tree puts an option ahead of the first statement. */
function firstStatementMoves(script: Script): boolean {
  const statements = script.filter(isStatement);
  const firstInTig = statements.findIndex(({ verb }) => verb === "set" || verb === "source");
  return firstInTig > 0 && statements[firstInTig]?.verb === "set";
}

/**
 * A file's first comment lines belong to the statement right below them. Where they speak of the file, or that
 * statement moves down, this sets them off with a blank line, so that they stay at the top.
 */
export function withOpeningSetOff(script: Script): Script {
  const [first] = script;
  if (!isWrittenComment(first) || first.span?.start !== 0) return script;
  const end = script.findIndex((line) => !isWrittenComment(line));
  if (end < 0 || script[end] === null) return script;
  const isAboutFile = script.slice(0, end).some((line) => isWrittenComment(line) && ABOUT_THE_FILE.test(line.text));
  return isAboutFile || firstStatementMoves(script) ? script.toSpliced(end, 0, null) : script;
}
