import { lineEnd, nextLineStart } from "@confshift/core/format";
import { sh } from "./sh.js";

const OPENS = /^(?:if|case|for|while|until)$/;
const CLOSES = /^(?:fi|esac|done|\})$/;
const LEADS_TO_COMMAND = /^(?:if|then|elif|else|while|until|do|[{!])$/;
const HERE_DOCUMENT = /<<(?!<)-?[ \t]*\\?["']?([\w.-]+)["']?/y;
const OPERATOR = /<<<|&&|\|\||[;&|<>()]/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The end of the line that closes a here-document, which starts below the line that ends at `from`. */
function endOfHereDocument(text: string, from: number, closing: string): number {
  let at = nextLineStart(text, from);
  while (at < text.length && text.slice(at, lineEnd(text, at)).trimStart() !== closing) at = nextLineStart(text, at);
  return lineEnd(text, at);
}

/** The end of the command at `start`, with all the lines of its blocks. What these assign holds only at times. */
export function endOfCommand(text: string, start: number): number {
  const closings: string[] = [];
  let [blocks, brackets] = [0, 0];
  let last = ";";
  let at = start;
  while (at < text.length) {
    const found = text.charAt(at);
    const hereDocument = matchAt(HERE_DOCUMENT, text, at);
    const operator = matchAt(OPERATOR, text, at)?.[0];
    if (found === "\n" || found === "\r") {
      for (const closing of closings.splice(0)) at = endOfHereDocument(text, at, closing);
      const goesOn = /^(?:&&|\|\|?)$/.test(last);
      if (blocks <= 0 && brackets === 0 && !goesOn) return at;
      if (!goesOn) last = ";";
      at = nextLineStart(text, at);
    } else if (found === " " || found === "\t") at++;
    else if (found === "#") at = lineEnd(text, at);
    else if (hereDocument) {
      closings.push(hereDocument[1] ?? "");
      at += hereDocument[0].length;
    } else if (operator) {
      // A pattern of `case` has only the closing bracket.
      brackets = Math.max(0, brackets + (operator === "(" ? 1 : operator === ")" ? -1 : 0));
      last = operator;
      at += operator.length;
    } else {
      const { end, fault } = sh.read(text, at);
      if (fault) return text.length;
      const word = text.slice(at, end);
      const isFirst = /^[;&|()]+$/.test(last) || LEADS_TO_COMMAND.test(last);
      if (word === "{" || (isFirst && OPENS.test(word))) blocks++;
      else if (isFirst && CLOSES.test(word)) blocks--;
      last = isFirst || word === "{" ? word : "";
      at = end;
    }
  }
  return text.length;
}
