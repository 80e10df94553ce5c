import { createSource } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { scan } from "./scan.js";
import { describeSetting, isStatement, type Script, type Statement } from "./statement.js";

function isSame(one: Statement, other: Statement | undefined): boolean {
  const { verb, keymap, name, appends, value } = other ?? {};
  return (
    one.verb === verb && one.keymap === keymap && one.name === name && one.appends === appends && one.value === value
  );
}

/** Refuses a written tigrc in which tig would not find exactly the statements of `script`. */
export function verifyText(text: string, script: Script): void {
  const wanted = script.filter(isStatement);
  const found = scan(createSource(text), new Report()).filter(isStatement);
  const wrong = wanted.find((statement, index) => !isSame(statement, found[index]));
  if (!wrong && found.length === wanted.length) return;
  const subject = wrong ? describeSetting(wrong) : "a comment";
  refuse("unwritable", `in a tigrc, ${subject} would not read back as it should`, wrong?.valueSpan);
}
