import type { EditResult, Source } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { applySplices } from "@confshift/core/internal";
import { type Definition, readDefinitions } from "@confshift/gitconfig/internal";
import { commentOut } from "@confshift/tigrc/internal";
import { isTigKey } from "./definitions.js";

/** The keys of one file, without its includes. Syntax errors stop the work. */
export function ownDefinitions(source: Source, report: Report): Definition[] {
  const reading = new Report();
  const definitions = readDefinitions(source, reading);
  report.addAll(reading.diagnostics.filter(({ severity }) => severity === "error"));
  return definitions;
}

function listed(definitions: readonly Definition[]): string {
  return JSON.stringify(definitions.map(({ key, value }) => [key, value]));
}

/** A git config with the `tig.*` keys that `isMeant` picks commented out. All other bytes stay. */
export function commentOutTigKeys(original: Source, isMeant: (definition: Definition) => boolean): EditResult {
  const ends = (definition: Definition): boolean => isTigKey(definition) && isMeant(definition);
  const report = new Report();
  const source = report.attempt(() => {
    const definitions = ownDefinitions(original, report);
    const splices = definitions.filter(ends).flatMap(({ keySpan, valueSpan }) => commentOut(keySpan, valueSpan));
    const edited = { ...original, text: applySplices(original.text, splices) };
    if (listed(ownDefinitions(edited, report)) !== listed(definitions.filter((definition) => !ends(definition)))) {
      refuse("edit-refused", `commenting out tig's keys would change others in ${original.name}; it is left as it is`);
    }
    return edited;
  });
  return { source, diagnostics: report.diagnostics };
}
