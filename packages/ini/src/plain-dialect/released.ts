import { safeKindOf } from "@confshift/core/format";
import { readText, spellValue } from "./values.js";

// Before there were dialects, confshift wrote every INI file in the plain way, whatever its name.

const RELEASED_LINE = /^(?:|;.*|\[.*\]|[^\s#=][^=]* =(?: (\S.*))?)$/s;
const RELEASED_HINT = /^; confshift: (?:list|map|null|number|date|root|key|after|nested)\b/;

/** Whether this is a value in quotes that the plain writer needs and would have given it. */
function isReleasedQuoting(written: string): boolean {
  if (written[0] !== '"') return false;
  const { text, quoted } = readText(written);
  return quoted && spellValue(text, safeKindOf(text) !== "string") === written;
}

/**
 * For a file in which each line is as the plain writer lays it out: `signed` if one has its hints, quotes or brackets,
 * and `unsigned` if one has only what some dialect reads differently, which a person may have written as well.
 */
export function releasedForm(text: string): "signed" | "unsigned" | undefined {
  if (!/ = "|\[\] =|^; confshift: |\\|^\[.*\.| = null$/m.test(text)) return undefined;
  let isSigned = false;
  for (const line of text.split(/\r?\n/)) {
    const [whole, value = ""] = RELEASED_LINE.exec(line) ?? [];
    if (whole === undefined) return undefined;
    const isQuoted = isReleasedQuoting(value);
    if (!isQuoted && spellValue(value, false) !== value) return undefined;
    isSigned ||= isQuoted || RELEASED_HINT.test(line) || /^[^;=]+\[\] =/.test(line);
  }
  return isSigned ? "signed" : "unsigned";
}

/** For dialects whose quotes are text: such a value needs a hint too, or its file would pass for a released one. */
export function whenTypedOrQuoted(text: string, looksTyped: boolean): boolean {
  return looksTyped || isReleasedQuoting(text);
}
