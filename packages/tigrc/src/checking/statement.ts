import { MOST_ARGUMENTS, splitArguments } from "../syntax/arguments.js";
import type { Statement } from "../syntax/statement.js";
import { checkBind } from "./bind.js";
import { checkColor } from "./color.js";
import { badValue, type Problem } from "./problem.js";
import { checkSet } from "./set.js";

/** What is wrong with a statement, whatever comes before it. */
export function problemsOf(statement: Statement): Problem[] {
  const { verb, value } = statement;
  if (verb === "source") return [];
  const count = splitArguments(value).length + (verb === "color" ? 1 : 2);
  if (count > MOST_ARGUMENTS)
    return [badValue(`a command takes at most ${MOST_ARGUMENTS} arguments; this has ${count}`)];
  const check = verb === "set" ? checkSet : verb === "bind" ? checkBind : checkColor;
  return check(statement).filter((problem) => problem !== undefined);
}

export function isRejected(statement: Statement): boolean {
  return problemsOf(statement).some(({ severity }) => severity === "error");
}
