// A file of any format may hold tig's settings. Few do, so each function here looks before it hands the file to tig's code.
import type { Diagnostic, Format, Node, ParseOptions, Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { asWritten, isAboutConverting } from "@confshift/core/internal";
import { tigSettings } from "@confshift/tig/internal";
import { tigOf } from "@confshift/tigrc/internal";
import type { Opened } from "./input.js";

/** The word where it could be a key of the root. It spares most edits a third reading of their file. */
const TIG_AS_KEY = /(?<![\w./@-])tig(?![\w/-])/i;

function hasTigTree(root: Node | undefined): boolean {
  return !!root && tigOf(root)?.kind === "map";
}

/** A format with the rules of the tig tree, for the files in which it holds one. */
export function withTigTree(format: Format): Format {
  return {
    ...format,
    resolvePath(root, path) {
      const resolved = format.resolvePath(root, path);
      return hasTigTree(root) ? tigSettings.resolvePath(root, resolved) : resolved;
    },
    stringify(document, options) {
      // tig's values have commas of their own, and people add such values to the file later.
      const forTig = { ...options, commasAreText: true };
      return format.stringify(document, hasTigTree(document?.root) ? forTig : options);
    },
  };
}

/** What is wrong with a file's syntax and with any of tig's settings in it, in the order of its lines. */
export function findingsIn(file: Opened, options: NonNullable<Parameters<typeof tigSettings.check>[1]>): Diagnostic[] {
  const { source, format } = file;
  if (format.name === "tigrc" || format.name === "gitconfig" || options.tigVersion !== undefined)
    return tigSettings.check([file], options);
  const { document, diagnostics } = format.parse(source, asWritten(options));
  if (hasTigTree(document?.root)) return tigSettings.check([file], options);
  return diagnostics
    .filter((found) => !isAboutConverting(found))
    .sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}

/** Warns of what `check` finds in an edited file and did not find before the edit. */
export function warnOfNewFindings(before: Opened, edited: Source, report: Report, options: ParseOptions): void {
  if (before.format.traits.onlyRootKey === "tig" || TIG_AS_KEY.test(edited.text))
    tigSettings.warnOfNewFindings(before, { ...before, source: edited }, report, asWritten(options));
}
