import { safeKindOf } from "@confshift/core/format";
import { readText, spellValue } from "./values.js";

// Users keep files that confshift wrote as plain INI under names that now choose a dialect, such as setup.cfg.

/** The dialects write their hints after `#`, so such a hint is no line of the plain writer's. */
const PLAIN_LINE = /^(?:|;.*|#(?! confshift: ).*|\[.*\]|[^\s#=][^=]* =(?: (\S.*))?)$/s;
const MAY_DIFFER = / = "|\[\] =|^; confshift: |\\|^\[.*\.| = null$/m;

function isPlainLine(line: string): boolean {
  const [whole, written = ""] = PLAIN_LINE.exec(line) ?? [];
  const { text, quoted } = written[0] === '"' ? readText(written) : { text: written, quoted: false };
  return whole !== undefined && spellValue(text, quoted && safeKindOf(text) !== "string") === written;
}

/** Whether the plain writer could have made this text, and a dialect might read it otherwise. */
export function mayBeStoredAsPlain(text: string): boolean {
  return MAY_DIFFER.test(text) && text.split(/\r?\n/).every(isPlainLine);
}

/** Only a hint shows that confshift did write a file. */
export function hasPlainHint(text: string): boolean {
  return /^; confshift: (?:list|map|null|number|date|root|key|after|nested)\b/m.test(text);
}
