import { LIMITS, type Source } from "@confshift/core";
import { refuse, refuseTooDeep } from "@confshift/core/format";
import { codePointName } from "@confshift/core/internal";
import { parseEvents, type YAMLException } from "js-yaml";
import { compose } from "./compose.js";
import { composedEvents } from "./composed-events.js";
import { hasDisputedEvents, hasDisputedText } from "./disputes.js";
import type { YamlEvent } from "./events.js";
import { checkSizeForEvents } from "./limits.js";
import { refuseSyntax } from "./syntax-errors.js";

const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f]/;
/** js-yaml's complaints about what other readers allow: a closing bracket at its key's column, and stray bytes. */
const OVERLY_STRICT = /deficient indentation|non-printable/;
/** To explain an error that lies further into a file, the `yaml` package would need too much time and memory. */
const LONGEST_EXPLAINED = 1_000_000;

/** Why and where js-yaml gave up. */
interface Rejection {
  readonly reason: string;
  readonly offset: number;
}

/** js-yaml's reading of the text. */
export function quickEvents({ text }: Source): YamlEvent[] | Rejection {
  try {
    // A scalar and its trial as a key each count as a level.
    return parseEvents(text, { maxDepth: LIMITS.depth + 3 });
  } catch (error) {
    const { reason, mark } = error as Partial<YAMLException>;
    if (reason === undefined || mark === undefined) throw error;
    return { reason, offset: Math.min(mark.position, text.length) };
  }
}

/** The `yaml` package's reading of the text, which is several times slower. `suspect` is where an error is likely. */
export function thoroughEvents(source: Source, suspect = 0): YamlEvent[] {
  return composedEvents(source.text, compose(source, suspect));
}

/** The events of a valid text. js-yaml reads it; the `yaml` package has the last word on what js-yaml rejects. */
export function eventsOf(source: Source): YamlEvent[] {
  const { text } = source;
  const control = CONTROL.exec(text);
  if (control) {
    const span = { source, start: control.index, end: control.index + 1 };
    refuse("syntax", `YAML does not allow the control character ${codePointName(control[0])}`, span);
  }
  if (hasDisputedText(text)) return thoroughEvents(source);

  checkSizeForEvents(source);
  const events = quickEvents(source);
  if (Array.isArray(events)) return hasDisputedEvents(text, events) ? thoroughEvents(source) : events;
  const { reason, offset } = events;
  const span = { source, start: offset, end: Math.min(offset + 1, text.length) };
  if (reason.includes("maxDepth")) refuseTooDeep(span);
  if (offset > LONGEST_EXPLAINED && !OVERLY_STRICT.test(reason)) refuseSyntax([{ message: reason, span }]);
  return thoroughEvents(source, offset);
}
