import type { Entry, ScalarNode } from "@confshift/core";
import { indentationAt, insertAt, replaceSpan, type Splice, startsLine } from "@confshift/core/format";
import type { Look } from "../element-writer.js";
import { escapeAttribute } from "../escapes.js";
import type { Element } from "../markup.js";
import { nameOf } from "../names.js";
import { xmlTextOf } from "../style.js";
import { endOfAttributes } from "./layout.js";

/** Gives an element the `wanted` attributes. A value keeps its quotes, and a new attribute follows the last one's layout. */
export function editAttributes(text: string, element: Element, wanted: readonly Entry[], look: Look): Splice[] {
  const { attributes } = element;
  const values = new Map(wanted.map(({ key, value }) => [nameOf(key), xmlTextOf(value as ScalarNode)]));
  const splices = attributes.flatMap(({ name, value: old, valueStart, end }, index) => {
    const value = values.get(name);
    values.delete(name);
    if (value === old) return [];
    if (value === undefined)
      return replaceSpan({ start: endOfAttributes({ ...element, attributes: attributes.slice(0, index) }), end }, "");
    return replaceSpan(
      { start: valueStart, end: end - 1 },
      escapeAttribute(value, text.charAt(end - 1), look.repertoire),
    );
  });
  const last = attributes.at(-1);
  const space = last && startsLine(text, last.start) ? `\n${indentationAt(text, last.start)}` : " ";
  const quote = last ? text.charAt(last.end - 1) : look.quote;
  for (const [name, value] of values)
    splices.push(
      insertAt(
        endOfAttributes(element),
        `${space}${name}=${quote}${escapeAttribute(value, quote, look.repertoire)}${quote}`,
      ),
    );
  return splices;
}
