import type { Comment, CommentLine, Node, Span } from "@confshift/core";
import { linesAbove, refuse } from "@confshift/core/format";
import { addTo, needMemory } from "@confshift/core/internal";

/** A statement takes several times the memory of a single value. */
const MOST_STATEMENTS = 600_000;
const BYTES_PER_STATEMENT = 1200;

export type Verb = "set" | "bind" | "color" | "source";

/** One of tig's commands in tig's own spelling, whichever format it was read from. */
export interface Statement {
  readonly verb: Verb;
  /** Empty except for `bind`. */
  readonly keymap: string;
  /** The option, key or area; empty for `source`. */
  readonly name: string;
  /** `+=` */
  readonly appends: boolean;
  /** The remaining arguments, with one space between them. */
  readonly value: string;
  /** In a tigrc this is the whole command, and in any other format its key. */
  readonly span: Span | undefined;
  readonly keymapSpan: Span | undefined;
  readonly nameSpan: Span | undefined;
  /** The tree's value for this statement has the same span, which is how an edit finds the statement. */
  readonly valueSpan: Span | undefined;
  readonly inline?: Comment;
  /** The value was given as a string, though it may look like a number or a boolean. */
  readonly isText?: boolean;
}

export type Line = Statement | CommentLine;

/** Statements, comments and blank lines in the order in which tig meets them. */
export type Script = readonly Line[];

export function isStatement(line: Line): line is Statement {
  return line !== null && "verb" in line;
}

export function refuseManyStatements(count: number, span: Span | undefined): void {
  if (count > MOST_STATEMENTS) refuse("limit", `the input passes the limit of ${MOST_STATEMENTS} tig commands`, span);
  needMemory(count * BYTES_PER_STATEMENT, span);
}

/** A statement for which `keyOf` gives nothing is in no group. */
export function groupStatements(
  statements: readonly Statement[],
  keyOf: (statement: Statement) => string | undefined,
): Map<string, Statement[]> {
  const groups = new Map<string, Statement[]>();
  for (const statement of statements) {
    const key = keyOf(statement);
    if (key !== undefined) addTo(groups, key, statement);
  }
  return groups;
}

/** All that precedes the value. */
export function leadOf({ verb, keymap, name, appends }: Statement): string {
  if (verb === "set") return `set ${name} ${appends ? "+=" : "="}`;
  return verb === "bind" ? `bind ${keymap} ${name}` : verb === "color" ? `color ${name}` : verb;
}

export function spellStatement(statement: Statement): string {
  return `${leadOf(statement)} ${statement.value}`.trimEnd();
}

/** What a statement sets, in words for a message. */
export function describeSetting({ verb, keymap, name, value }: Statement): string {
  if (verb === "bind") return `the binding of ${name} in ${keymap}`;
  return verb === "set" ? name : verb === "color" ? `color ${name}` : `source ${value}`;
}

/** Turns a statement that has no effect any more into a comment, so that it is not lost. */
export function asComment(statement: Statement): Comment {
  const comment = statement.inline ? ` #${statement.inline.text}` : "";
  return {
    text: ` ${spellStatement(statement)}${comment}`,
    span: statement.span,
    continuation: statement.inline?.continuation,
  };
}

/** Adds the comments around a container to a script, with the lines that `body` adds between them. */
export function addWithComments(script: Line[], container: Node, body: () => void): void {
  for (const line of linesAbove(container.comments) ?? []) script.push(line);
  body();
  for (const line of container.comments?.after ?? []) script.push(line);
}

/** Adds a statement with the comments of the value that it was made from. */
export function addStatement(script: Line[], statement: Statement, { comments }: Node): void {
  for (const line of comments?.before ?? []) script.push(line);
  script.push(comments?.inline ? { ...statement, inline: comments.inline } : statement);
  for (const line of comments?.after ?? []) script.push(line);
}
