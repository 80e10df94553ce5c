import type { Diagnostic, IncludeHost, Node, StringifyOptions, StringifyResult } from "@confshift/core";
import { entryOf, Report, refuse } from "@confshift/core/internal";
import {
  applyUpgrades,
  buildTree,
  checkScript,
  findUpgrades,
  isStatement,
  type Script,
  tigOf,
} from "@confshift/tigrc/internal";
import { write } from "../convert.js";
import { type Input, open } from "../input.js";
import type { FormatName } from "../registry.js";
import { scriptOf } from "./script.js";

export interface TigFile {
  readonly input: Input;
  readonly from?: FormatName;
}

export interface MigrateOptions extends StringifyOptions {
  /** POM by default. */
  to?: FormatName;
  /** Reads the files that `source`, `include` and `includeIf` name. */
  includes?: IncludeHost;
  /** Rewrite retired forms on the way. */
  upgrade?: boolean;
}

/** What tig would complain of does not stop a migration: the setting is carried over as it is. */
function warnOfFaults(script: Script, report: Report): void {
  const checking = new Report();
  checkScript(script, checking);
  const faults = checking.diagnostics.filter(({ code }) => code !== "tig-overridden");
  report.addAll(faults.map((fault): Diagnostic => ({ ...fault, severity: "warning" })));
}

/** Puts the options of all files ahead of the bindings and colours, unless a `source` makes their places count. */
function gatherOptions(tig: Node | undefined): void {
  if (tig?.kind !== "map" || entryOf(tig, "source")) return;
  tig.entries.sort((a, b) => Number(a.value.kind === "map") - Number(b.value.kind === "map"));
}

/** The settings that tig ends up with after it has read `files` in order. Nothing but tig's settings is taken. */
export function migrateTig(files: readonly TigFile[], options: MigrateOptions = {}): StringifyResult {
  const report = new Report(options.loss);
  const reading = new Report(options.loss);
  const found = files.flatMap(({ input, from }) => [
    ...(reading.attempt(() => scriptOf(open(input, from), reading, options.includes)) ?? []),
    null,
  ]);
  // How git's other sections would be grouped is of no concern here.
  report.addAll(reading.diagnostics.filter(({ code }) => code !== "order-changed"));
  if (report.failed) return { diagnostics: report.diagnostics };
  const text = report.attempt(() => {
    if (!found.some(isStatement)) refuse("key-not-found", "there are no tig settings to migrate");
    const script = options.upgrade ? applyUpgrades(found, findUpgrades(found, report)) : found;
    warnOfFaults(script, report);
    const document = buildTree(script, undefined, report);
    gatherOptions(tigOf(document.root));
    return write(document, { ...options, to: options.to ?? "pom" }, report);
  });
  return { text, diagnostics: report.diagnostics };
}
