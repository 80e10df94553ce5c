import { LIMITS, type Source } from "@confshift/core";
import { codePointName, type Report, refuse, refuseTooDeep } from "@confshift/core/internal";
import { Composer, CST, type Document, Lexer, Parser } from "yaml";

/** The `yaml` package keeps several objects for each token, so YAML reaches the heap's end before the other formats do. */
const MOST_TOKENS = 6_000_000;
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f]/;

/** A comment, or with `end` equal to `start` a blank line. */
export interface Remark {
  readonly start: number;
  readonly end: number;
  /** Something other than a dash precedes it on its line. */
  readonly inline: boolean;
  /** Where the last value or key before it starts. */
  readonly follows: number;
}

export interface Composed {
  readonly documents: Document.Parsed[];
  readonly remarks: Remark[];
}

/** Feeds the parser token by token, to keep the limits and to learn where the comments are. */
function* parseTokens(source: Source, remarks: Remark[]): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  let follows = -1;
  let line: "empty" | "marked" | "filled" = "empty";
  let isScalarText = false;
  let hasVersion = false;
  for (const lexeme of new Lexer().lex(source.text)) {
    const start = parser.offset;
    const first = isScalarText ? "a" : lexeme.charAt(0);
    if (++count > MOST_TOKENS)
      refuse("limit", `the input passes the limit of ${MOST_TOKENS} YAML tokens`, { source, start, end: start });
    if (parser.stack.length > LIMITS.depth + 2) refuseTooDeep({ source, start, end: start + 1 });
    if (first === "%" && /^%YAML\s/.test(lexeme)) {
      if (hasVersion) refuse("syntax", "a document takes only one %YAML directive", { source, start, end: start + 5 });
      hasVersion = true;
    } else if (first === "-") hasVersion = false;
    if (first === "#") {
      remarks.push({ start, end: start + lexeme.length, inline: line === "filled", follows });
      line = "marked";
    } else if (first === "\n" || first === "\r") {
      if (line === "empty") remarks.push({ start, end: start, inline: false, follows });
      line = "empty";
    } else if (first > " ") {
      line = isScalarText && lexeme.endsWith("\n") ? "empty" : first === "-" || first === "%" ? "marked" : "filled";
      follows = start;
    }
    isScalarText = !isScalarText && lexeme === CST.SCALAR;
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

/** Between two "..." lines, nothing but comments makes no document. */
function isDocument({ directives, contents }: Document.Parsed): boolean {
  if (directives.docStart || !contents) return directives.docStart === true;
  return contents.range[1] > contents.range[0] || contents.tag !== undefined || contents.anchor !== undefined;
}

/** Has the `yaml` package judge the syntax. Scalars stay text, so that no digit is lost. */
export function compose(source: Source, report: Report): Composed {
  const control = CONTROL.exec(source.text);
  if (control) {
    const span = { source, start: control.index, end: control.index + 1 };
    refuse("syntax", `YAML does not allow the control character ${codePointName(control[0])}`, span);
  }
  const remarks: Remark[] = [];
  // The package's own check for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: "failsafe", resolveKnownTags: false, merge: false, uniqueKeys: false });
  const documents = [...composer.compose(parseTokens(source, remarks))];
  const { errors, directives } = composer.streamInfo();
  for (const { message, pos } of [...documents.flatMap((document) => document.errors), ...errors]) {
    const start = Math.min(pos[0], source.text.length);
    report.error("syntax", message.charAt(0).toLowerCase() + message.slice(1), {
      source,
      start,
      end: Math.max(start, pos[1]),
    });
  }
  if (documents.length === 0 && directives.yaml.explicit) {
    report.error("syntax", 'a directive needs a document after it, starting with "---"', { source, start: 0, end: 1 });
  }
  return { documents: documents.filter(isDocument), remarks };
}
