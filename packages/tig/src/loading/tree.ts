import { ConfigError, type Format, type FormatOptions, type Node, type Source, type Span } from "@confshift/core";
import { Report, textOf } from "@confshift/core/format";
import { asWritten } from "@confshift/core/internal";
import {
  flattenTree,
  isStatement,
  isTigName,
  type Script,
  type Statement,
  splitArguments,
  startsWithHexColor,
  tigOf,
} from "@confshift/tigrc/internal";

/** `status = + !git commit` under `[tig.bind]` is how git config binds `+`, but in a tig tree it binds the key `=`. */
function reportKeymapValue({ verb, keymap, name, nameSpan, value }: Statement, report: Report): void {
  if (verb !== "bind" || name !== "=" || !nameSpan || !textOf(nameSpan).endsWith(keymap) || !value.includes(" "))
    return;
  const suggestion = `give the key in the path, as in tig.bind.${keymap}.KEY`;
  report.warn("tig-trap", `a value for the keymap ${keymap} itself binds the key =`, nameSpan, { suggestion });
}

/** The end of a value, from a `#` that would start a comment in a tigrc, where the format took it for text. */
export function findCommentInValue({ value, valueSpan: span }: Statement): Span | undefined {
  const written = span && value.includes("#") ? textOf(span) : "";
  if (!span || /^["'`]|\n/.test(written)) return undefined;
  const word = splitArguments(written).find((each, index) => index > 0 && each.startsWith("#"));
  if (word === undefined || startsWithHexColor(word.slice(1))) return undefined;
  return { ...span, start: span.start + written.search(/\s#/) + 1 };
}

export function adviceOnComment({ title }: Format): string {
  return `${title} has no comment after a value; put it on a line of its own`;
}

/** Keys that tig would know, were they under `tig`. In a file with other keys too, they may be another program's. */
function reportStrayKeys(root: Node, report: Report): void {
  const others = root.kind === "map" ? root.entries.filter(({ key }) => key !== "tig") : [];
  if (!others.every(({ key }) => isTigName(key))) return;
  for (const { key, keySpan } of others) {
    const suggestion = `write tig.${key}`;
    report.warn("tig-trap", `${key} is not under the key tig, so it does not reach tig`, keySpan, { suggestion });
  }
}

/** tig's statements in a file of a format that tig does not read itself. */
export function scriptOfTree(source: Source, format: Format, report: Report, options: FormatOptions): Script {
  const { document, diagnostics } = format.parse(source, asWritten(options));
  if (!document) throw new ConfigError(diagnostics);
  report.addAll(diagnostics);
  const { root, head = [], tail = [] } = document;
  const tig = tigOf(root);
  if (tig?.kind !== "map") return [];
  const flattening = new Report();
  const script = flattenTree(tig, flattening);
  for (const found of flattening.diagnostics) {
    if (found.severity === "error") report.error("tig-bad-value", found.message, found.span, { path: found.path });
    else report.add(found);
  }
  for (const statement of script.filter(isStatement)) {
    reportKeymapValue(statement, report);
    const comment = findCommentInValue(statement);
    if (comment) report.warn("tig-trap", "this is part of the value", comment, { suggestion: adviceOnComment(format) });
  }
  reportStrayKeys(root, report);
  const isAllTig = root.kind === "map" && root.entries.length === 1;
  return isAllTig ? [...head, null, ...script, ...tail] : script;
}
