import { excerpt, type Report, textOf } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import type { Definition } from "@confshift/gitconfig/internal";
import { faultOfShape, optionOf, type Statement, splitArguments } from "@confshift/tigrc/internal";
import { isTigSubsection, statementAt } from "./shape.js";

export function isTigKey({ key }: Definition): boolean {
  return key.startsWith("tig.");
}

function splitKey(key: string): { subsection: string | undefined; name: string } {
  const dot = key.lastIndexOf(".");
  return { subsection: dot > "tig".length ? key.slice("tig.".length, dot) : undefined, name: key.slice(dot + 1) };
}

/** The statement for a `tig.*` key; undefined where tig can make none of it. */
export function statementOfDefinition({ key, value, keySpan, valueSpan }: Definition): Statement | undefined {
  const { subsection, name } = splitKey(key);
  if ((subsection !== undefined && !isTigSubsection(subsection)) || value?.includes("\n")) return undefined;
  const statement = statementAt(subsection, name, value ?? "true", keySpan, valueSpan);
  return faultOfShape(statement) ? undefined : statement;
}

function reportSkipped(definition: Definition, report: Report): void {
  const { subsection } = splitKey(definition.key);
  if (subsection === undefined || isTigSubsection(subsection)) {
    report.changed(
      "tig-skipped-line",
      `tig skips this line: ${definition.key} is no setting of tig's`,
      definition.keySpan,
    );
    return;
  }
  const [first = "", ...rest] = subsection.split(".");
  const meant = nearestNames(first, ["bind", "color"]).map((name) =>
    [name, ...(name === "color" ? rest : [])].join("."),
  );
  const suggestion =
    didYouMean(meant.map((name) => `[tig "${name}"]`)) ??
    'tig reads [tig], [tig "bind"], [tig "color"] and [tig "color.VIEW"]';
  const message = `tig skips ${definition.key}: it has no subsection ${excerpt(subsection)}`;
  report.changed("tig-skipped-line", message, definition.keySpan, { suggestion });
}

/** A pair of quotes that git takes off, where the author seems to have meant them for tig or for a shell. */
function findLostQuotes(written: string, statement: Statement): RegExpExecArray | undefined {
  const takesOneWord =
    statement.verb === "set" && (optionOf(statement).column || optionOf(statement).type?.kind === "string");
  // Quotes around a whole value, key or action only protect a `;` or `#` from git.
  const wordsBeforeArguments = statement.verb === "bind" ? 2 : 1;
  for (const match of written.matchAll(/\\.|"((?:[^"\\]|\\.)*)"/gs)) {
    const [, inside] = match;
    if (inside === undefined) continue;
    const words = splitArguments(written.slice(0, match.index).replaceAll('\\"', "'"));
    const isInTigsQuotes = splitArguments(`${words.at(-1) ?? ""} x`).length === 1 && words.length > 0;
    const isArgument = takesOneWord || words.length >= wordsBeforeArguments;
    if (
      (isInTigsQuotes && /[^;#\s]/.test(inside)) ||
      (isArgument && splitArguments(inside.replaceAll('\\"', "'")).length > 1)
    )
      return match;
  }
  return undefined;
}

function reportLostQuotes({ valueSpan }: Definition, statement: Statement, report: Report): void {
  const written = textOf(valueSpan);
  const match = statement.verb !== "color" && written.includes('"') ? findLostQuotes(written, statement) : undefined;
  if (!match) return;
  const start = valueSpan.start + match.index;
  const span = { source: valueSpan.source, start, end: start + match[0].length };
  const suggestion = `to keep them, write ${/[;#]/.test(match[0]) ? `"\\"${match[1]}\\""` : `\\"${match[1]}\\"`}`;
  report.warn("tig-trap", "git takes these quotes off, so tig gets the words inside without them", span, {
    suggestion,
  });
}

/** Reports the `tig.*` keys that tig skips, and those that reach it in another form than they are written in. */
export function reportMisreadKeys(definitions: readonly Definition[], report: Report): void {
  const reported = new Set(report.diagnostics.map(({ span }) => `${span?.start} ${span?.source.name}`));
  const isReported = ({ keySpan, valueSpan }: Definition): boolean =>
    [keySpan, valueSpan].some(({ start, source }) => reported.has(`${start} ${source.name}`));
  definitions.forEach((definition, index) => {
    if (!isTigKey(definition)) return;
    const statement = statementOfDefinition(definition);
    if (statement) reportLostQuotes(definition, statement, report);
    else if (!isReported(definition)) reportSkipped(definition, report);
    const above = definitions[index - 1];
    if (above?.value?.endsWith("\\")) {
      const message = `tig does not see ${definition.key}: the value of ${above.key} ends in a backslash, so tig takes this line for more of it`;
      report.warn("tig-trap", message, definition.keySpan);
    }
  });
}
