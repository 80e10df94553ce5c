import type { Node, ScalarNode, Source, Span } from "@confshift/core";
import { type Change, type EditPlan, isScalar, option, Report, type Splice, textOf } from "@confshift/core/format";
import { remarkOf, spellingIn } from "@confshift/core/internal";
import { type Grammar, listeningTo } from "@confshift/flat/internal";
import { type Program, referencesIn } from "./program.js";
import { piecesOfText } from "./references.js";
import { reviewed, type Target } from "./review.js";
import { spellPieces, spellText } from "./spelling.js";

/** A reference that no password holds by chance, and that runs nothing. */
const PLAIN_REFERENCE = /^\$(?:[A-Z_][A-Z\d_]+|\{[A-Za-z_][\w.]*(?::?[-+?](?!.*\$\()[^`"'\\]*)?\})$/s;

function isLive(node: Node): node is ScalarNode {
  const remark = remarkOf(node);
  return isScalar(node) && (remark === "expands" || remark === "verbatim");
}

/** The spelling in which a text has references as the old value had, if it has only such as look meant. */
function spellLikeReference(text: string, old: ScalarNode, program: Program | undefined): string | undefined {
  if (/^~(?:\/|$)/.test(old.text) && /^~(?:\/[\w./-]*)?$/.test(text)) return text;
  const known = referencesIn(piecesOfText(old.text));
  const pieces = piecesOfText(text);
  const references = referencesIn(pieces);
  const isMeant = (reference: string): boolean =>
    (!program || program.spellReference(reference) === reference) &&
    (PLAIN_REFERENCE.test(reference) || known.includes(reference) || known.includes(`\${${reference.slice(1)}}`));
  if (known.length === 0 || references.length === 0 || !references.every(isMeant)) return undefined;
  const spelling = spellPieces(pieces, program, old.span && textOf(old.span));
  // The other spellings are for text, and would not read back as this.
  return program || spelling === text || spelling === `"${text}"` ? spelling : undefined;
}

/** A value that replaces a reference may be one too. */
function replacement(value: Node, { old, path }: Change, target: Target): Node {
  const { format, program, report } = target;
  const isOpen = value.kind === "string" && !remarkOf(value) && spellingIn(format, value) === undefined;
  if (!isOpen || !isLive(old)) return reviewed(value, path, target, old.span);
  const spelling = spellLikeReference(value.text, old, program);
  if (spelling !== undefined) return { ...value, style: { format, spelling } };
  if (old.text !== "" && /[$`]|^[~(]/.test(value.text)) {
    const suggestion = [`a reference is written \${NAME}; `, option("type", "string"), " says that text is meant"];
    report.warn("assumed", "the old value had a reference, and the new one is written as text", old.span, {
      path,
      suggestion,
    });
  }
  return reviewed(value, path, target, old.span);
}

/** The keys that a change gives a value, or takes away. */
function touchedBy(change: Change): { key: string; value?: Node }[] {
  if (change.type === "map") return [...change.added, ...change.removed.map(({ key }) => ({ key }))];
  return change.entry ? [{ key: change.entry.key, value: change.value }] : [];
}

/** The lines of sh's commands, which the scanner gives as comments. */
function commandLines(source: Source, { scan }: Grammar): Span[] {
  const lines: Span[] = [];
  const comment = ({ span }: { span?: Span }): unknown => span && source.text[span.start] !== "#" && lines.push(span);
  scan(source, listeningTo({ comment }), new Report());
  return lines;
}

function warnOfSurroundings({ source, changes }: EditPlan, grammar: Grammar, { program, report }: Target): void {
  const touched = changes.flatMap(touchedBy);
  const keys = new Set(touched.map(({ key }) => key));
  for (const line of program?.otherLines === "runs" ? commandLines(source, grammar) : []) {
    const assigned = Array.from(
      textOf(line).matchAll(/\b(\w+)(?:\+|:)?=|\bunset[ \t]+(\w+)/g),
      (match) => match[1] ?? match[2] ?? "",
    );
    const key = assigned.find((name) => keys.has(name));
    if (key) report.warn("reads-differently", `this command sets ${key} too, and stays as it is`, line);
  }
  const keepsReturns = source.text.includes("\r\n") && program?.name !== "dotenv" && program?.name !== "python";
  const broken = keepsReturns && touched.find(({ value }) => value?.kind === "string" && value.text.includes("\n"));
  if (broken) {
    const message = "this file's lines end in CR LF, so sh and Compose read a CR before each line break of the value";
    report.changed("value-changed", message, undefined, { path: [broken.key] });
  }
}

/** The plan with its new values made ready to be written. */
export function reviewedPlan(plan: EditPlan, grammar: Grammar, target: Target): EditPlan {
  warnOfSurroundings(plan, grammar, target);
  const changes = plan.changes.map((change): Change => {
    if (change.type === "replace") return { ...change, value: replacement(change.value, change, target) };
    if (change.type !== "map") return change;
    const added = change.added.map((entry) => ({
      ...entry,
      value: reviewed(entry.value, [...change.path, entry.key], target),
    }));
    return { ...change, added };
  });
  return { ...plan, changes };
}

/** A value that becomes empty before a comment gets quotes, or Compose and python-dotenv would read the comment. */
export function withCommentsApart(
  splices: readonly Splice[],
  { source, changes }: EditPlan,
  program: Program | undefined,
): Splice[] {
  const starts = new Set(
    changes.flatMap(({ type, old }) => (type === "replace" && old.comments?.inline ? old.span?.start : [])),
  );
  const isEmptied = ({ start, end, text }: Splice): boolean =>
    text === "" && starts.has(start) && source.text[end] !== "#";
  return splices.map((splice) => (isEmptied(splice) ? { ...splice, text: spellText("", program, '"') ?? "" } : splice));
}
