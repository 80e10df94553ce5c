import { type Document, type Entry, LIMITS, type Node, type ParseOptions, type Source } from "@confshift/core";
import {
  CommentCollector,
  childrenOf,
  listNode,
  mapNode,
  option,
  type Report,
  refuse,
  refuseTooDeep,
  scalarNode,
  textOf,
} from "@confshift/core/format";
import { dropDuplicateKeys } from "@confshift/core/internal";
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, isClosing, Scanner } from "./scanner.js";

const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;

/** Reads JSON with comments and trailing commas, and goes on after an error. */
class Reader {
  private readonly comments = new CommentCollector();
  private readonly scanner: Scanner;

  constructor(
    source: Source,
    private readonly report: Report,
    Syntax: typeof Scanner,
  ) {
    this.scanner = new Syntax(source, this.comments, report);
  }

  document(allowsEmpty: boolean): Document {
    const { scanner, comments } = this;
    const first = scanner.skipSpace();
    comments.closeHead();
    if (Number.isNaN(first)) {
      if (!allowsEmpty && scanner.text.trim() === "") {
        refuse(
          "syntax",
          `the file is empty, but ${scanner.title} needs a value`,
          scanner.spanFrom(0),
          "{} is an empty object",
        );
      }
      return comments.finish(mapNode([], scanner.spanFrom(scanner.at)));
    }
    const root = this.value(first, 0);
    const next = scanner.skipSpace();
    if (!Number.isNaN(next)) {
      const advice =
        next === first ? [option("stream", true), " reads one value after another, as in JSON Lines"] : undefined;
      scanner.error(
        `there is more after the end of the value; ${scanner.title} holds just one`,
        scanner.at,
        undefined,
        advice,
      );
    }
    return comments.finish(root);
  }

  /** Values with nothing but white space between them, as a list that spans the whole text. */
  stream(): Document {
    const { scanner, comments } = this;
    const root = listNode([], { source: scanner.source, start: 0, end: scanner.text.length });
    root.stream = true;
    let code = scanner.skipSpace();
    comments.closeHead();
    for (; !Number.isNaN(code); code = scanner.skipSpace()) {
      if (code === COMMA || isClosing(code)) {
        scanner.error(`expected a value; a stream has no "${String.fromCharCode(code)}" between its values`);
        scanner.at++;
      } else root.items.push(this.value(code, 1));
    }
    return comments.finish(root);
  }

  private value(code: number, depth: number): Node {
    if (code === OPEN_BRACE || code === OPEN_BRACKET) return this.container(code, depth);
    const node = this.scanner.scalar(code);
    this.comments.attach(node);
    return node;
  }

  private container(opening: number, depth: number): Node {
    const { scanner, comments } = this;
    const span = { source: scanner.source, start: scanner.at, end: ++scanner.at };
    if (depth >= LIMITS.depth) refuseTooDeep(span);
    const node = opening === OPEN_BRACE ? mapNode([], span) : listNode([], span);
    const closing = opening === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    comments.attach(node);
    let last: Node | undefined;
    let code = scanner.skipSpace();
    while (!isClosing(code) && !Number.isNaN(code)) {
      if (node.kind === "map") {
        const entry = this.entry(code, depth);
        node.entries.push(entry);
        last = entry.value;
      } else {
        last = this.value(code, depth + 1);
        node.items.push(last);
      }
      const valueEnd = scanner.at;
      code = scanner.skipSpace();
      if (code === COMMA) {
        scanner.at++;
        code = scanner.skipSpace();
      } else if (!isClosing(code) && !Number.isNaN(code)) {
        scanner.error(`expected "," or "${String.fromCharCode(closing)}" after this value`, valueEnd);
      }
    }
    if (Number.isNaN(code)) scanner.error(`this "${String.fromCharCode(opening)}" is never closed`, span.start);
    else if (code !== closing) scanner.error(`expected "${String.fromCharCode(closing)}"`);
    if (!Number.isNaN(code)) scanner.at++;
    span.end = scanner.at;
    comments.close(node, last);
    if (node.kind === "map") dropDuplicateKeys(node, this.report);
    return node;
  }

  private entry(first: number, depth: number): Entry {
    const { scanner } = this;
    const start = scanner.at;
    const key = scanner.key(first);
    const keySpan = scanner.spanFrom(start);
    if (scanner.skipSpace() === COLON) scanner.at++;
    else if (key !== undefined) scanner.error('expected ":" after the key', keySpan.end);
    else return { key: textOf(keySpan), keySpan, value: scalarNode("null", "null") };
    return { key: key ?? textOf(keySpan), keySpan, value: this.value(scanner.skipSpace(), depth + 1) };
  }
}

/** JSON Lines is a list however many values it holds. */
export function readLines(source: Source, report: Report): Document {
  return new Reader(source, report, Scanner).stream();
}

/** An editor's settings file starts out empty, so JSONC allows that. */
export function read(
  source: Source,
  report: Report,
  allowsEmpty: boolean,
  options: ParseOptions = {},
  Syntax: typeof Scanner = Scanner,
): Document {
  const reader = new Reader(source, report, Syntax);
  if (!options.stream) return reader.document(allowsEmpty);
  // The option also applies to the output of a conversion, so an ordinary file of one value must read as it always does.
  const document = reader.stream();
  const [only, second] = childrenOf(document.root);
  return only && !second ? { ...document, root: only } : document;
}
