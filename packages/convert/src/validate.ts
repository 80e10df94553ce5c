import type { Diagnostic, Format } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import type { StandardSchemaV1, Validated } from "@confshift/schema";
import {
  checkDocument,
  documentsOf,
  type Opener,
  type Part,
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

/** The errors and notes of the schema on the documents that `read` gives, or the errors of reading. */
export function schemaErrors(
  schema: StandardSchemaV1,
  read: (report: Report) => { format: Format; parts: readonly Part[] },
): Diagnostic[] {
  const report = new Report();
  report.attempt(() => {
    requireSchema(schema);
    const { format, parts } = read(report);
    for (const part of parts) run(checkDocument({ ...part, format }, schema, report, { skipsTagged: true }));
  });
  return report.diagnostics.filter(({ severity, code }) => severity === "error" || NOTES_OF_SCHEMA.includes(code));
}

/**
 * The errors of every document in an input, however many it holds, and no data. A value with a tag that its program
 * resolves, such as `!Ref`, gets a note in the place of its errors.
 */
export function checkSchema(input: Input, schema: StandardSchemaV1, options?: ValidateOptions): Diagnostic[] {
  return schemaErrors(schema, (report) => {
    const { format, document } = load(input, { ...checkedOptions(options), types: "safe" }, report);
    return { format, parts: documentsOf(document.root) };
  });
}
