import type { Span } from "@confshift/core";
import { type Report, textOf } from "@confshift/core/format";
import { gather } from "@confshift/flat/internal";
import { indentedLines, joinIndented } from "../continuation.js";
import { isName } from "../keys.js";
import type { Key, Syntax, Value } from "../syntax.js";
import { closingBrace } from "./braces.js";
import { choiceOf } from "./doubts.js";
import { readText, valueLength } from "./values.js";

function readKey(line: string): Key {
  const firstEquals = line.indexOf("=");
  const beforeEquals = (firstEquals < 0 ? line : line.slice(0, firstEquals)).trimEnd();
  const length = firstEquals >= 0 && !/\s[;#]/.test(beforeEquals) ? beforeEquals.length : valueLength(beforeEquals);
  const listed = length > 2 && line.startsWith("[]", length - 2);
  const name = readText(line.slice(0, listed ? length - 2 : length)).text;
  return {
    name,
    length,
    listed,
    valueAt: firstEquals < 0 || length < beforeEquals.length ? undefined : firstEquals + 1,
  };
}

/** An indented line goes on with a value only if it cannot be meant as a key, or the value plainly wants more. */
function readContinued(rest: Span, line: Span): Value | undefined {
  const continuation = indentedLines(
    line,
    (first) => first !== "" && first[0] !== "[" && (!first.includes("=") || /^[^=]*=$|\\$/.test(textOf(line))),
  );
  return continuation && joinIndented(rest, continuation);
}

function readValue(rest: Span, line: Span, report: Report): Value {
  const continued = readContinued(rest, line);
  if (continued) return continued;
  const whole = textOf(rest);
  const written = whole.slice(0, valueLength(whole));
  const end = rest.start + written.length;
  const { text, quoted } = readText(written);
  const isCut = !quoted && /^(?:#\S|;\S)/.test(written ? `${whole[written.length]}x` : whole);
  if (isCut) {
    const message = `the value ends at this "${whole[written.length]}", as npm reads it; other programs read on`;
    const suggestion = choiceOf("from", ["python", "systemd", "desktop", "npm"]);
    report.changed("doubtful-line", message, { ...rest, start: end }, { suggestion });
  }
  // INI readers differ on quotes and backslashes, so an INI file that is written again keeps them as they were.
  const spelling = isCut ? whole : /["'\\]/.test(written) ? written : undefined;
  return { text, end, form: quoted ? "quoted" : "bare", spelling, doubtfulEnd: isCut ? rest.end : undefined };
}

export function isPlainName(name: string): boolean {
  return isName(name, /^["']|[;#]|\\\\|\\$/);
}

/** Two `[Peer]` sections that each have a key are two peers. Without such a key, they are one section in parts. */
export function isSectionList(_name: string, shareKey: boolean): boolean {
  return shareKey;
}

/** The reading of a file whose program is not known. It takes from each dialect what the others do not contradict. */
export const plainSyntax: Syntax = {
  title: "INI",
  comment: /^[#;]/,
  // The name runs to the last bracket, so `[*.[ch]]` and `[*.{js,ts}]` are each one section.
  header: /^\[(.*?)\](?=\s*(?:[;#]|$))|^\[(.*)\]/s,
  headerNames: (written) => [readText(written.trim()).text],
  isSectionList,
  blockEnd: (_names, line) => closingBrace(line),
  readKey,
  isKey: (name) => isPlainName(name) && !/^\[|=|\[\]$/.test(name),
  isFlag: (name) => !/[\s:]|^\}$/.test(name),
  readValue,
  repeats: () => gather,
};
