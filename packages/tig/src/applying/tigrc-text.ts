import { ConfigError, type Diagnostic, type FormatOptions } from "@confshift/core";
import { type Report, refuse } from "@confshift/core/format";
import { asWritten } from "@confshift/core/internal";
import { tigrc } from "@confshift/tigrc";
import { describeSetting, obstacleInTigrc, type Statement, tigOf } from "@confshift/tigrc/internal";
import type { SettingsFile } from "../loading/read.js";
import { adviceOnComment, findCommentInValue } from "../loading/tree.js";

/** A setting that no tigrc can hold. */
export interface Unfit {
  readonly statement: Statement;
  /** git config gives it to tig already, and goes on doing so. */
  readonly staysInGit: boolean;
}

function adviceOn(unfit: Unfit | undefined, { source, format }: SettingsFile): string {
  if (!unfit) return `change this setting in ${source.name}, or remove it`;
  return findCommentInValue(unfit.statement)
    ? adviceOnComment(format)
    : `git config can hold it; move it there from ${source.name}`;
}

export function findUnfit(statements: readonly Statement[], isInGit: (statement: Statement) => boolean): Unfit[] {
  return statements.filter(obstacleInTigrc).map((statement) => ({ statement, staysInGit: isInGit(statement) }));
}

/** The settings of a file as a tigrc, without those that stay in git config. */
export function tigrcTextOf(
  file: SettingsFile,
  unfit: readonly Unfit[],
  options: FormatOptions,
  report: Report,
): string {
  const { source, format } = file;
  if (format.name === "tigrc") return source.text;
  const { document, diagnostics: reading } = format.parse(source, asWritten(options));
  if (!document) throw new ConfigError(reading);
  if (!tigOf(document.root)) {
    const message = "a tigrc holds what is under the key tig, and there is no such key";
    refuse("unwritable", message, document.root.span, "put tig's settings under it, as in tig.tab-size");
  }
  const { text, diagnostics } = tigrc.stringify(document);
  const isKnown = ({ code, span }: Diagnostic): boolean =>
    report.diagnostics.some((known) => known.code === code && known.span?.start === span?.start);
  for (const found of diagnostics.filter((each) => each.severity === "error" || !isKnown(each))) {
    const cause = unfit.find(({ statement }) => statement.valueSpan?.start === found.span?.start);
    if (found.code !== "unwritable") report.add(found);
    else if (cause?.staysInGit) {
      const message = `${describeSetting(cause.statement)} stays in git config, since a tigrc cannot hold #`;
      report.warn("keys-dropped", message, found.span);
    } else report.add({ ...found, advice: undefined, suggestion: adviceOn(cause, file) });
  }
  return text ?? tigrc.stringify(document, { loss: "lossy" }).text ?? "";
}
