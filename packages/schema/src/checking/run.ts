import { ConfigError } from "@confshift/core";
import type { SchemaSteps } from "./check-document.js";

/** An answer that is a promise raises a ConfigError inside the work. */
export function run<Result>(work: SchemaSteps<Result>): Result {
  let step = work.next();
  while (!step.done) {
    const answer = step.value;
    if ("then" in answer) {
      // Nobody waits for this answer, so its failure must not end the process.
      answer.then(undefined, () => {});
      const message = "this schema answers with a promise";
      const suggestion = "use validateAsync, validateFileAsync or loadLayersAsync";
      step = work.throw(new ConfigError([{ code: "invalid-schema", severity: "error", message, suggestion }]));
    } else step = work.next(answer);
  }
  return step.value;
}

export async function runAsync<Result>(work: SchemaSteps<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await step.value);
  return step.value;
}
