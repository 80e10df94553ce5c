import { lineEnd } from "@confshift/core/format";
import { endOfMatch, skip } from "@confshift/flat/internal";
import { addPiece, joinPieces, type Piece, type Program, type Reading, unclosedQuote } from "../program.js";

// The POSIX shell, with what bash adds to an assignment. A value is one word. Nothing in it is ever run.

const PARAMETER = /\$(?:[A-Za-z_]\w*|[\d@*#?!$-])/y;
const BARE_TEXT = /[^ \t\r\n;&|<>()'"`$\\~]+/y;
const QUOTED_TEXT = /[^\r"`$\\]+/y;

/** The end of what opens at `start`: a backtick, `$(`, `${` or `(`, with all that is nested in it. */
function endOfNested(text: string, start: number): number | undefined {
  const closers: string[] = [];
  for (let at = start; at < text.length; at++) {
    const found = text.charAt(at);
    const inside = closers.at(-1);
    if (found === inside) closers.pop();
    else if (inside === "'") continue;
    else if (found === "\\") at++;
    else if (inside === "`") continue;
    else if (found === "$" && /[({]/.test(text.charAt(at + 1))) closers.push(text[++at] === "(" ? ")" : "}");
    else if (found === "`" || (inside !== '"' && /["']/.test(found))) closers.push(found);
    else if (found === "(" && inside !== '"' && inside !== "}") closers.push(")");
    else if (found === "#" && inside === ")" && /\s/.test(text.charAt(at - 1))) at = lineEnd(text, at);
    if (closers.length === 0) return at + 1;
  }
  return undefined;
}

/** The end of the reference at `at`. It is `at` itself where none starts, and undefined where one is not closed. */
export function endOfReference(text: string, at: number): number | undefined {
  if (/^(?:`|\$[({])/.test(text.slice(at, at + 2))) return endOfNested(text, at);
  return skip(PARAMETER, text, at);
}

function read(text: string, start: number): Reading {
  const unclosed = { ...unclosedQuote(start + 1), fault: "a quote or bracket in this value is not closed" };
  if (text[start] === "(") {
    const end = endOfNested(text, start);
    return end === undefined ? unclosed : { pieces: [], end, isQuoted: false, isVerbatim: true };
  }
  const pieces: Piece[] = [];
  let [isQuoted, isVerbatim, isInQuotes] = [false, false, false];
  let at = start;
  const take = (piece: Piece, end: number): void => {
    addPiece(pieces, piece);
    at = end;
  };
  while (at < text.length) {
    const [found, next] = [text.charAt(at), text.charAt(at + 1)];
    const textEnd = endOfMatch(isInQuotes ? QUOTED_TEXT : BARE_TEXT, text, at);
    if (textEnd !== undefined) take(text.slice(at, textEnd), textEnd);
    else if (found === "\\" && /[\r\n]/.test(next)) take("", at + (next === "\r" ? 3 : 2));
    else if (found === "\\")
      take(next && (!isInQuotes || /["`$\\]/.test(next)) ? next : found + next, at + 1 + next.length);
    else if (found === '"') {
      [isQuoted, isInQuotes] = [true, !isInQuotes];
      at++;
    } else if (found === "'") {
      const close = text.indexOf("'", at + 1);
      if (close < 0) return unclosed;
      isQuoted = true;
      take(text.slice(at + 1, close).replaceAll("\r\n", "\n"), close + 1);
    } else if (found === "$" || found === "`") {
      const end = endOfReference(text, at);
      if (end === undefined) return unclosed;
      const reference = text.slice(at, end).replaceAll("\r\n", "\n");
      // Bash gives `$[`, `$'` and `$"` a meaning, and quotes within braces mean less between double quotes.
      isVerbatim ||=
        found === "$" && (next === "[" || (!isInQuotes && /^["']|^\{.*['\\~]/s.test(reference.slice(1) || next)));
      take(reference ? { reference } : found, Math.max(end, at + 1));
    } else if (found === "~") {
      isVerbatim ||= at === start || text[at - 1] === ":";
      take(found, at + 1);
    } else if (isInQuotes) take(next === "\n" ? "" : found, at + 1);
    else break;
  }
  return isInQuotes ? unclosed : { pieces, end: at, isQuoted, isVerbatim };
}

export const sh: Program = {
  name: "sh",
  title: "sh",
  names: /^[A-Za-z_]\w*$/,
  assignment: /((?:export|readonly)[ \t]+)?([A-Za-z_]\w*)=/y,
  afterValue: /[ \t]*(?:;[ \t]*(?:export[ \t]+\w+(?![^\s;])[ \t]*;?[ \t]*)?)?(?=#|\r?\n|$)/y,
  otherLines: "runs",
  read,
  spellReference: (reference) => reference,
  // os-release allows these escapes too, but no value that is joined from several quoted parts.
  escape: (pieces) => [`"${joinPieces(pieces, (text) => text.replace(/["`$\\]/g, "\\$&"))}"`],
};
