import { excerpt } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import { isQuoted } from "../syntax/color.js";
import { normalName } from "../syntax/names.js";
import { BOOLEAN_WORDS, type ValueType } from "../vocabulary/options.js";
import { RETIRED_DATE_MODES } from "../vocabulary/retired.js";
import { badValue, type Problem, retired, trap } from "./problem.js";

/** tig takes the digits that start a word, and 0 where there are none. */
function leadingInteger(word: string): number {
  return Number.parseInt(word, 10) || 0;
}

function checkInteger(name: string, word: string, type: ValueType & { kind: "integer" }): Problem | undefined {
  if (type.also === "boolean" && BOOLEAN_WORDS.has(word)) return undefined;
  const number = leadingInteger(word);
  if (number < type.min || number > type.max) {
    return badValue(`${name} must be a number from ${type.min} to ${type.max}, not ${excerpt(word)}`, word);
  }
  const isWellFormed = (type.also === "percentage" ? /^\+?\d+%?$/ : /^\+?\d+$/).test(word);
  return isWellFormed ? undefined : trap(`${name} takes a number; tig reads this as ${number}`, "valueSpan", word);
}

function checkStep(name: string, word: string): Problem | undefined {
  const number = leadingInteger(word);
  if (number === 0 && !/^\d/.test(word)) return badValue(`${name} takes a number or a percentage`, word);
  if (word.includes("%") && (number < 0 || number >= 100)) return badValue(`${name} must be from 0% to 99%`, word);
  return /^\d+%?$/.test(word) ? undefined : trap(`tig reads only the whole number ${number} here`, "valueSpan", word);
}

function checkEnum(name: string, word: string, values: readonly string[]): Problem | undefined {
  const value = normalName(word);
  if (values.includes(value) || BOOLEAN_WORDS.has(word)) return undefined;
  const successor = name === "date-display" ? RETIRED_DATE_MODES.get(value) : undefined;
  if (successor)
    return { ...retired(`the date mode ${value}`, "valueSpan", successor, word), form: `value ${name}=${value}` };
  if (name === "line-graphics" && value === "utf8") return retired("the spelling utf8", "valueSpan", "utf-8", word);
  const suggestion = didYouMean(nearestNames(word, values)) ?? `use one of ${values.join(", ")}`;
  return badValue(`${excerpt(word)} is no value of ${name}`, word, suggestion);
}

/** Checks the one word that a simple option or a column option takes. */
export function checkValue(name: string, word: string, type: ValueType): Problem | undefined {
  switch (type.kind) {
    case "integer":
      return checkInteger(name, word, type);
    case "step":
      return checkStep(name, word);
    case "enum":
      return checkEnum(name, word, type.values);
    case "boolean":
      if (BOOLEAN_WORDS.has(word)) return undefined;
      return badValue(
        `${name} is a boolean, and tig takes ${excerpt(word)} for false`,
        word,
        "use yes, no, true, false, 1 or 0",
      );
    case "boolean-or-ref":
      return isQuoted(word) && (word.length < 2 || word.at(-1) !== word[0])
        ? badValue("this quote is not closed", word)
        : undefined;
    case "string":
      return /^'.*'$/.test(word)
        ? trap("tig keeps single quotes as part of the value", "valueSpan", word, "use double quotes")
        : undefined;
    default:
      return undefined;
  }
}
