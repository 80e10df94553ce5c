import type { Comment, Span } from "@confshift/core";
import { commentAt, lineEnd, nextLineStart } from "@confshift/core/format";
import { joinWithCommas, splitAtCommas } from "@confshift/flat/internal";
import { indentedLines, joinIndented } from "../continuation.js";
import { keyBefore } from "../keys.js";
import { dotsInSection, keysIgnoreCase } from "../paths.js";
import type { Program } from "../program.js";
import type { Value } from "../syntax.js";
import { readUntil } from "../verbatim.js";
import { python } from "./python.js";

/** The value of several lines that ends at `end`, less the comments beside its lines. */
function readLines(rest: Span, line: Span, comment: RegExp): Value | undefined {
  const continuation = indentedLines(line);
  if (!continuation) return undefined;
  const { source } = rest;
  const { text } = source;
  const comments: Comment[] = [];
  for (let at = rest.start; at < continuation.end; at = nextLineStart(text, at)) {
    const written = text.slice(at - 1, lineEnd(text, at)).trimEnd();
    const isWholeLine = at > rest.start && /^\s*[#;]/.test(written);
    const start = isWholeLine ? written.search(/[#;]/) - 1 : written.search(comment);
    if (start >= 0) comments.push(commentAt({ source, start: at + start, end: at - 1 + written.length }));
  }
  const lines = continuation.lines.map((written) => written.split(comment, 1)[0]?.trimEnd() ?? "");
  const value = joinIndented({ ...rest, end: readLine(rest, comment).end }, { ...continuation, lines, comments });
  // Behind a separator with a space, such a start would be a comment.
  return /^[#;]/.test(value.text) ? { ...value, spelling: undefined } : value;
}

/** The white space before a marker may be that after the separator. */
function readLine(rest: Span, comment: RegExp): Value {
  return readUntil(rest, rest.source.text.slice(rest.start - 1, rest.end).search(comment));
}

/** These programs split a list at its commas. A list that Python's dialect wrote has lines in their place. */
function splitList(text: string): string[] {
  return text[0] === "\n" ? text.split("\n").filter(Boolean) : splitAtCommas(text);
}

function itemsIn(text: string): string[] {
  return splitAtCommas(text).filter(Boolean);
}

function joinLike(items: readonly string[], like: string): string | undefined {
  if (!items.every((item) => /^[^,]+$/.test(item))) return undefined;
  const glue = like.includes("\n") ? ",\n" : /,\S/.test(like) ? "," : ", ";
  return (
    (like[0] === "\n" && items.length > 0 ? "\n" : "") +
    items.join(glue) +
    (like.endsWith(",") && items.length > 0 ? "," : "")
  );
}

/** Python's INI, for a program that has configparser end a line where `comment` matches: white space and a marker. */
export function pythonWithComments(title: string, comment: RegExp): Program {
  return {
    ...python,
    title,
    header: new RegExp(String.raw`^\[((?:(?!${comment.source}).)+)\]`, "s"),
    blockEnd: undefined,
    readKey(line) {
      const code = line.split(comment, 1)[0]?.trimEnd() ?? "";
      return keyBefore(code, code.search(/[=:]/));
    },
    isKey: (name) => python.isKey(name) && !comment.test(name),
    readValue: (rest, line) => readLines(rest, line, comment) ?? readLine(rest, comment),
    splitList,

    commentMarker: comment.test(" #") ? "#" : ";",
    keepsMarker: (written) => /^[#;]/.test(written),
    sections: python.sections && {
      ...python.sections,
      isName: (name, depth) => python.sections?.isName(name, depth) === true && !comment.test(name),
      blocks: undefined,
    },
    unwritable: (text) =>
      comment.test(` ${text}`) ? `${title} would end this value at its comment marker` : python.unwritable?.(text),
    joinList: joinWithCommas,
    resolvePath: (root, path) => dotsInSection(root, path, keysIgnoreCase),
    traits: { ...python.traits, listInValue: { split: itemsIn, join: joinLike }, readings: { list: itemsIn } },
  };
}
