import type { Node, Path, ScalarNode, Span } from "@confshift/core";
import { type Report, scalarNode } from "@confshift/core/format";
import { commentsOf, isFilled, remarkOf, spellingIn } from "@confshift/core/internal";
import type { FlatStyle } from "@confshift/flat/internal";
import { adviceOnDialect, differingFromDotenv, readAlone, readsAs, USUAL_PROGRAMS, whoReads } from "./agreement.js";
import { type Program, referencesIn, takesExport } from "./program.js";
import { compose } from "./programs/compose.js";
import { piecesOfText } from "./references.js";
import { agreedSpelling, misreaders, spellRemarked, spellText } from "./spelling.js";

/** The file that values are written to. */
export interface Target {
  readonly format: string;
  /** Undefined for a plain .env file. */
  readonly program: Program | undefined;
  /** The option that names its dialect. */
  readonly side: "from" | "to";
  readonly report: Report;
}

/** A value from another dialect of .env keeps its `export`, and its quotes where they mean the same. */
function restyled(node: ScalarNode, target: Target): ScalarNode {
  const { format, program } = target;
  const style: FlatStyle | undefined = node.style;
  if (!style || style.format === format || !/^env(?::|$)/.test(style.format)) return node;
  const { spelling, remark, prefix } = style;
  if (prefix && (!prefix.startsWith("export") || (program && !takesExport(program)))) return node;
  const isSame =
    spelling && !remark && (program ? [program] : USUAL_PROGRAMS).every((each) => readsAs(each, spelling, [node.text]));
  const own: FlatStyle = { format, remark, prefix, spelling: isSame ? spelling : undefined };
  return { ...node, style: own };
}

/** Compose and python-dotenv take a comment for the value, where nothing else follows the equals sign. */
function withCommentApart(node: Node, { format, program }: Target): Node {
  const inline = node.comments?.inline;
  if (!inline || remarkOf(node) === "verbatim") return node;
  const quotes = node.kind === "string" && spellText("", program, '"');
  if (quotes)
    return {
      ...scalarNode("string", "", node.span, { ...node.style, format, spelling: quotes }),
      comments: node.comments,
    };
  return {
    ...node,
    comments: { ...commentsOf(node), inline: undefined, before: [...(node.comments?.before ?? []), inline] },
  };
}

/** A message, where the value has a reference that the target's program will not replace. */
function lostMeaning(node: ScalarNode, isRemarked: boolean, { program }: Target): string | undefined {
  const { text } = node;
  const isVerbatim = remarkOf(node) === "verbatim";
  const references = isVerbatim ? [] : referencesIn(piecesOfText(text));
  if (text === "")
    return isRemarked ? undefined : "a name alone has no value of its own; it is written with an empty one";
  const isLost = isRemarked
    ? program && references.some((reference) => !program.spellReference(reference))
    : references.length > 0 || (isVerbatim && /^[~(]|:~|(?<!\\)\$[\w{(["']/.test(text));
  if (!isLost) return undefined;
  return program
    ? `${program.title} does not replace what this value refers to, and reads it as text`
    : "what this value refers to is written as text; env:sh can hold it";
}

function reportMisreaders(
  programs: readonly Program[],
  spelling: string,
  path: Path,
  span: Span | undefined,
  target: Target,
): void {
  const rejects = programs.includes(compose) && !readAlone(compose, spelling);
  const [first] = rejects ? [compose] : programs;
  if (!first) return;
  const message = `no spelling suits every program: ${whoReads(programs)} this value otherwise${rejects ? ", and Compose rejects the file" : ""}`;
  target.report.changed("value-changed", message, span, { path, suggestion: adviceOnDialect(first, target.side) });
}

function reviewString(node: ScalarNode, path: Path, span: Span | undefined, target: Target): void {
  const { format, program, report } = target;
  const { text } = node;
  if (spellingIn(format, node) !== undefined) return;
  const remark = remarkOf(node);
  const remarked = remark && spellRemarked(text, remark, program);
  const loss = remark && remark !== "literal" && lostMeaning(node, remarked !== undefined, target);
  if (loss) report.changed("value-changed", loss, span, { path });
  if (program || (remarked === undefined && agreedSpelling(text) !== undefined)) return;
  const spelling = remarked ?? spellText(text, program);
  if (spelling === undefined) return;
  const programs = remarked === undefined ? misreaders(spelling, [text]) : differingFromDotenv(spelling);
  reportMisreaders(programs, spelling, [...path], span, target);
}

/** Makes a new value ready to be written, and reports each part of it that a program will not read as it is meant. */
export function reviewed(node: Node, path: Path, target: Target, place?: Span): Node {
  if (node.kind === "map" && isFilled(node)) {
    const entries = node.entries.map((entry) => ({
      ...entry,
      value: reviewed(entry.value, [...path, entry.key], target, place),
    }));
    return { ...node, entries };
  }
  if (node.kind === "list" && isFilled(node))
    return { ...node, items: node.items.map((item, index) => reviewed(item, [...path, index], target, place)) };
  if (node.kind === "map" || node.kind === "list" || node.kind === "null") return withCommentApart(node, target);
  const own = restyled(node, target);
  if (own.kind === "string") reviewString(own, path, node.span ?? place, target);
  return own.text === "" ? withCommentApart(own, target) : own;
}
