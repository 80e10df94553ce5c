import { type FormatName, type ReadOptions, tigSettings, upgradeTig } from "@confshift/convert";
import type { Diagnostic, Source } from "@confshift/core";
import { excerpt, textOf } from "@confshift/core/format";
import { previewTheme } from "@confshift/tig";
import { listed } from "./findings.js";
import type { ThemePreview, Upgrade } from "./protocol.js";

/** Undefined where the input has no settings for tig. */
export function previewOf(input: Source, from: FormatName): ThemePreview | undefined {
  const { settings } = tigSettings([{ input, from }]);
  if (!settings) return undefined;
  const setsColors = settings.theme.settings.length > 0;
  const isForTig = setsColors || settings.commands.some(({ gitKey }) => gitKey === undefined);
  return isForTig ? { views: previewTheme(settings.theme), setsColors } : undefined;
}

/** An upgrade's diagnostics point into the text that it replaces, so the page quotes that text instead. */
function quotingItsPlace({ span, message, ...rest }: Diagnostic): Diagnostic {
  return { ...rest, message: span && span.end > span.start ? `${excerpt(textOf(span))}: ${message}` : message };
}

/** Undefined where there is nothing to upgrade. */
export function upgradeOf(
  input: Source,
  options: Pick<ReadOptions, "from" | "yamlVersion" | "stream">,
): Upgrade | undefined {
  const { source, diagnostics } = upgradeTig(input, options);
  if (source?.text === input.text) return undefined;
  const changes = diagnostics.filter(({ code }) => code === "tig-upgraded" || code === "tig-retired");
  if (!source && changes.length === 0) return undefined;
  const shown = source ? changes : diagnostics.filter(({ severity }) => severity === "error");
  return { text: source?.text, findings: listed(shown.map(quotingItsPlace)).findings };
}
