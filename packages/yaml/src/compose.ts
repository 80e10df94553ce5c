import { LIMITS, type Source } from "@confshift/core";
import { refuse, refuseTooDeep } from "@confshift/core/format";
import { needMemory } from "@confshift/core/internal";
import { Composer, CST, type Document, Lexer, Parser } from "yaml";
import { checkSizeForTokens } from "./limits.js";
import { refuseSyntax, type SyntaxProblem } from "./syntax-errors.js";

/** How much text after a likely error is searched for more errors, before any of the rest is read. */
const WINDOW = 8192;
/** Cutting a text short makes errors of its own, none further back than the longest key that YAML allows. */
const NEAR_CUT = 1100;
/** What the nodes and their events will take, beside the parser's tokens that are held already. */
const BYTES_PER_TOKEN = 200;

/** A stretch of the text, with an exclusive end. */
export type Range = readonly [start: number, end: number];

/** What the `yaml` package makes of a valid text. Its nodes do not say where their anchors and tags are. */
export interface Composed {
  readonly documents: readonly Document.Parsed[];
  readonly anchors: readonly Range[];
  readonly tags: readonly Range[];
}

/** Parses the text up to the first token past `length`. */
class Attempt implements Composed {
  readonly documents: Document.Parsed[];
  readonly anchors: Range[] = [];
  readonly tags: Range[] = [];
  readonly problems: SyntaxProblem[] = [];
  /** Where the last token starts, if text follows that was not read. */
  cut: number | undefined;

  constructor(
    private readonly source: Source,
    private readonly length: number,
  ) {
    // Scalars stay text, so that no digit is lost. The package's check for duplicate keys takes quadratic time.
    const composer = new Composer({ schema: "failsafe", resolveKnownTags: false, merge: false, uniqueKeys: false });
    this.documents = [...composer.compose(this.tokens())];
    const { errors, directives } = composer.streamInfo();
    for (const { message, pos } of [...this.documents.flatMap((document) => document.errors), ...errors])
      this.addProblem(message.charAt(0).toLowerCase() + message.slice(1), pos[0], pos[1]);
    if (this.documents.length === 0 && directives.yaml.explicit && this.cut === undefined)
      this.addProblem('a directive needs a document after it, starting with "---"', 0, 1);
  }

  private addProblem(message: string, from: number, to: number): void {
    const { source, cut } = this;
    const start = Math.min(from, source.text.length);
    if (cut === undefined || start < cut - NEAR_CUT)
      this.problems.push({ message, span: { source, start, end: Math.max(start, to) } });
  }

  /** Feeds the parser token by token, to keep the limits. */
  private *tokens(): Generator<CST.Token> {
    const { source } = this;
    const parser = new Parser();
    let count = 0;
    let isScalarText = false;
    let hasVersion = false;
    for (const token of new Lexer().lex(source.text)) {
      const start = parser.offset;
      const first = isScalarText ? "a" : token.charAt(0);
      if (++count % 16_384 === 0) needMemory(count * BYTES_PER_TOKEN, { source, start, end: start });
      if (parser.stack.length > LIMITS.depth + 2) refuseTooDeep({ source, start, end: start + 1 });
      if (first === "%" && /^%YAML\s/.test(token)) {
        if (hasVersion)
          refuse("syntax", "a document takes only one %YAML directive", { source, start, end: start + 5 });
        hasVersion = true;
      } else if (first === "-") hasVersion = false;
      else if (first === "&") this.anchors.push([start + 1, start + token.length]);
      else if (first === "!") this.tags.push([start, start + token.length]);
      isScalarText = !isScalarText && token === CST.SCALAR;
      yield* parser.next(token);
      if (start > this.length && first > " " && first !== "#") {
        this.cut = start;
        break;
      }
    }
    yield* parser.end();
  }
}

/**
 * Has the `yaml` package judge the syntax, and refuses an invalid text with its explanations. Each error costs the
 * package much time, so it reads ever longer parts of the text, and stops at the first part that has any.
 */
export function compose(source: Source, suspect: number): Composed {
  checkSizeForTokens(source);
  for (let length = suspect + WINDOW; ; length *= 8) {
    const attempt = new Attempt(source, length);
    if (attempt.problems.length > 0) refuseSyntax(attempt.problems);
    if (attempt.cut === undefined) return attempt;
  }
}
