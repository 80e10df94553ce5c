// What a small schema takes, in words that can follow "expected".

import { oneOf, spell } from "../checking/complaint.js";
import { compilePattern, matches, spellPattern } from "../reading/patterns.js";
import { isRecord } from "../reading/value-types.js";
import { soughtBy } from "./marks.js";
import { patternInWords } from "./pattern-words.js";

type Schema = Readonly<Record<string, unknown>>;

const FORMAT_EXAMPLES: Readonly<Record<string, string>> = {
  date: "2031-04-05",
  "date-time": "2031-04-05T09:30:00Z",
  time: "09:30:00Z",
  duration: "PT90S",
  uri: "https://example.com/page",
  email: "name@example.com",
};

export function describeFormat(format: string): string {
  const example = FORMAT_EXAMPLES[format];
  return `a value in the format ${format}${example ? ` (such as ${example})` : ""}`;
}

export function matching(pattern: string): string {
  return `a string that matches ${spellPattern(compilePattern(pattern))}`;
}

/** By the words for the schema's pattern, or else by an example of the schema's own. */
export function describeString({ pattern, examples }: Schema): string | undefined {
  if (typeof pattern !== "string") return undefined;
  const words = patternInWords(pattern);
  if (words || !Array.isArray(examples)) return words;
  const example = examples.find((one) => typeof one === "string" && matches(pattern, one));
  return example === undefined ? undefined : `a string such as ${spell(example)}`;
}

/** A format is taken to fail, as this is asked of the text of a number or a boolean. */
export function fitsStringRules({ pattern, format, minLength = 0, maxLength }: Schema, text: string): boolean {
  if (format !== undefined || text.length < Number(minLength) || text.length > Number(maxLength)) return false;
  return typeof pattern !== "string" || matches(pattern, text);
}

/** Undefined unless the schema names its values, or one item that its list must hold. */
export function describeSchema(schema: unknown): string | undefined {
  if (!isRecord(schema)) return undefined;
  if ("const" in schema) return spell(schema.const);
  if (Array.isArray(schema.enum)) return oneOf(schema.enum.map(spell));
  const item = "minContains" in schema || "maxContains" in schema ? undefined : describeSchema(soughtBy(schema));
  return item && `a list that holds ${item}`;
}
