import type { Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import type { StandardSchemaV1, Validated } from "@confshift/schema";
import {
  checkDocument,
  documentsOf,
  type Opener,
  requireSchema,
  run,
  runAsync,
  validation,
} from "@confshift/schema/internal";
import { type Input, load, open, type ReadOptions } from "./input.js";

export type { StandardSchemaV1, Validated, Validation } from "@confshift/schema";

/** The schema decides how text is typed, so there is no `types`. */
export type ValidateOptions = Omit<ReadOptions, "types">;

const NOTES_OF_SCHEMA: readonly string[] = ["schema-skipped", "too-many-diagnostics"];

function opener(input: Input): Opener<ValidateOptions> {
  return (options, report) => open(input, options, report);
}

/**
 * Reads any format, and gives the output of a Standard Schema or located errors. Bad input never throws.
 * With `stream: true`, each document is validated and the data is a list.
 */
export function validate<Schema extends StandardSchemaV1, const Options extends ValidateOptions = ValidateOptions>(
  input: Input,
  schema: Schema,
  options?: Options,
): Validated<Schema, Options> {
  return run(validation<Schema, Options>(opener(input), schema, options));
}

/** As `validate`, for a schema that may answer with a promise. */
export function validateAsync<Schema extends StandardSchemaV1, const Options extends ValidateOptions = ValidateOptions>(
  input: Input,
  schema: Schema,
  options?: Options,
): Promise<Validated<Schema, Options>> {
  return runAsync(validation<Schema, Options>(opener(input), schema, options));
}

/**
 * The errors of every document in an input, however many it holds, and no data. A value with a tag that its program
 * resolves, such as `!Ref`, gets a note in the place of its errors.
 */
export function checkSchema(input: Input, schema: StandardSchemaV1, options?: ValidateOptions): Diagnostic[] {
  const report = new Report();
  report.attempt(() => {
    requireSchema(schema);
    const { format, document } = load(input, { ...checkedOptions(options), types: "safe" }, report);
    for (const part of documentsOf(document.root))
      run(checkDocument({ ...part, format }, schema, report, { skipsTagged: true }));
  });
  return report.diagnostics.filter(({ severity, code }) => severity === "error" || NOTES_OF_SCHEMA.includes(code));
}
