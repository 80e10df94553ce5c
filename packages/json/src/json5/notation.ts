import type { Node, Span } from "@confshift/core";
import { childrenOf, type EditPlan, isScalar, startsLine } from "@confshift/core/format";
import { isDate, isStream, quote, spellingIn } from "@confshift/core/internal";
import type { NotationAt } from "../edit.js";
import { isBare, type Notation } from "../notation.js";

/** JSON5 allows other letters too, but its readers differ on which. */
const NAME = /^[A-Za-z_$][\w$]*$/;
const NON_FINITE: Readonly<Record<string, string>> = { inf: "Infinity", "-inf": "-Infinity", nan: "NaN" };

/** The choices that JSON5 leaves to a file's author. */
interface Habits {
  /** The quote around strings. */
  readonly string: string;
  /** The quote around a key that needs none; empty for none. */
  readonly name: string;
  readonly lastComma: Notation["lastComma"];
}

const USUAL: Habits = { string: '"', name: "", lastComma: "," };

function quoteWith(mark: string, text: string): string {
  if (mark === '"') return quote(text);
  return `'${quote(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

function notationOf({ string, name, lastComma }: Habits): Notation {
  return {
    capacity: {
      format: "json5",
      changes: (node) => (isDate(node) ? "JSON5 has no dates or times; this one becomes a string" : undefined),
    },
    lastComma,
    key: (key) => (name === "" && NAME.test(key) ? key : quoteWith(name || string, key)),
    scalar: (node) =>
      isBare(node) ? (spellingIn("json5", node) ?? NON_FINITE[node.text] ?? node.text) : quoteWith(string, node.text),
  };
}

export const JSON5_NOTATION: Notation = /* @__PURE__ */ notationOf(USUAL);

function quoteAt(span: Span | undefined): string {
  const first = span?.source.text.charAt(span.start);
  return first === '"' || first === "'" ? first : "";
}

/** Counts what a node and those inside it show of each habit. */
class Poll {
  private readonly votes: Record<keyof Habits, Map<string, number>> = {
    string: new Map(),
    name: new Map(),
    lastComma: new Map(),
  };

  constructor(node: Node) {
    this.visit(node);
  }

  /** The commonest choices, and `fallback`'s where the node shows none. */
  habits(fallback: Habits): Habits {
    const winner = (habit: keyof Habits): string =>
      [...this.votes[habit]].sort((a, b) => b[1] - a[1])[0]?.[0] ?? fallback[habit];
    return { string: winner("string"), name: winner("name"), lastComma: winner("lastComma") ? "," : "" };
  }

  private vote(habit: keyof Habits, choice: string): void {
    this.votes[habit].set(choice, (this.votes[habit].get(choice) ?? 0) + 1);
  }

  private visit(node: Node): void {
    // A string that holds a quote may have the other kind around it for that reason alone.
    if (node.kind === "string" && !/["']/.test(node.text)) this.vote("string", quoteAt(node.span));
    if (isScalar(node)) return;
    for (const { key, keySpan } of node.kind === "map" ? node.entries : []) {
      if (NAME.test(key)) this.vote("name", quoteAt(keySpan));
      if (quoteAt(keySpan)) this.vote("string", quoteAt(keySpan));
    }
    const children = childrenOf(node);
    const [last, { span }] = [children.at(-1)?.span, node];
    if (last && span && !isStream(node) && startsLine(span.source.text, span.end - 1))
      this.vote("lastComma", span.source.text[last.end] === "," ? "," : "");
    for (const child of children) this.visit(child);
  }
}

/** New text follows the value that it replaces or joins, and else the rest of the file. */
export function notationIn({ root }: EditPlan): NotationAt {
  const ofFile = new Poll(root).habits(USUAL);
  return (old) => {
    const habits = new Poll(old).habits(ofFile);
    return notationOf({ ...habits, string: quoteAt(old.span) || habits.string });
  };
}
