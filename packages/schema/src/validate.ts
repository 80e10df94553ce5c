import {
  ConfigError,
  type Diagnostic,
  type Document,
  type Format,
  type Input,
  type ParseOptions,
  type Source,
} from "@confshift/core";
import { option, Report, refuse, reportingDataLoss } from "@confshift/core/format";
import { checkedOptions, isStream, toSource } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkDocument, documentsOf, type SchemaSteps } from "./checking/check-document.js";
import { run, runAsync } from "./checking/run.js";
import { isRecord } from "./reading/value-types.js";

/** The schema decides how text is typed, so there is no `types`. */
export interface ValidationOptions extends Omit<ParseOptions, "types"> {
  /** Validate each document of the input, and give a list of them. JSON is then read as a stream of values. */
  stream?: boolean;
}

export interface ValidateOptions extends ValidationOptions {
  format: Format;
}

/** `diagnostics` has the warnings of a file that is valid, and the errors too of one that is not. */
export type Validation<Data> =
  | { readonly ok: true; readonly data: Data; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly data?: undefined; readonly diagnostics: Diagnostic[] };

/** The schema's output, or a list of them under `stream: true`. */
export type Validated<Schema extends StandardSchemaV1, Options> = Validation<
  Options extends { stream: true } ? StandardSchemaV1.InferOutput<Schema>[] : StandardSchemaV1.InferOutput<Schema>
>;

export interface Opened {
  readonly source: Source;
  readonly format: Format;
}

/** Finds the input and its format, and puts on record what it notices on the way. It may throw a ConfigError. */
export type Opener<Options> = (options: Options, report: Report) => Opened;

export function requireSchema(schema: unknown): void {
  const standard: unknown = Reflect.get(Object(schema), "~standard");
  if (isRecord(standard) && typeof standard.validate === "function") return;
  const advice = "pass a schema of zod, valibot or arktype, or compile a JSON Schema with jsonSchema first";
  refuse("invalid-schema", "this is not a Standard Schema", undefined, advice);
}

export function readDocument({ source, format }: Opened, options: ValidationOptions, report: Report): Document {
  const read = reportingDataLoss(() => {
    const { document, diagnostics } = format.parse(source, { ...options, types: "safe" });
    if (!document) throw new ConfigError(diagnostics);
    // Regrouping is what a conversion would do, and changes no data.
    report.addAll(diagnostics.filter(({ code }) => code !== "order-changed"));
    return document;
  });
  return read(source, report, {});
}

function* dataOf<Options extends ValidationOptions>(
  open: Opener<Options>,
  schema: StandardSchemaV1,
  given: Options | undefined,
  report: Report,
): SchemaSteps<unknown> {
  const options = checkedOptions(given);
  requireSchema(schema);
  const opened = open(options, report);
  const document = readDocument(opened, options, report);
  if (report.failed) return undefined;
  const parts = documentsOf(document.root);
  if (isStream(document.root) && parts.length !== 1 && !options.stream) {
    const message = `the input holds ${parts.length} documents, where one is expected`;
    refuse("schema", message, (parts[1] ?? document).root.span, [
      option("stream", true),
      " validates each, and gives a list",
    ]);
  }
  const outputs: unknown[] = [];
  for (const part of parts) {
    const { output } = yield* checkDocument({ ...part, format: opened.format }, schema, report);
    outputs.push(output);
  }
  return options.stream ? outputs : outputs[0];
}

/** Runs work that gives data, and makes a result of it and of whatever was found or refused on the way. */
export function* concluded<Data>(
  options: Pick<ValidationOptions, "loss"> | undefined,
  work: (report: Report) => SchemaSteps<Data>,
): SchemaSteps<Validation<Data>> {
  // Nothing is written, so there is nothing for `lossy` to leave out. A faulty option is refused by the work.
  const report = new Report({ loss: options?.loss === "strict" ? "strict" : "default" });
  const { diagnostics } = report;
  try {
    const data = yield* work(report);
    if (!report.failed) return { ok: true, data, diagnostics };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    report.addAll(error.diagnostics);
  }
  return { ok: false, diagnostics };
}

/** The work of `validate`, for `run` or `runAsync`. */
export function validation<Schema extends StandardSchemaV1, Options extends ValidationOptions>(
  open: Opener<Options>,
  schema: Schema,
  options: Options | undefined,
): SchemaSteps<Validated<Schema, Options>> {
  const work = concluded(options, (report) => dataOf(open, schema, options, report));
  return work as SchemaSteps<Validated<Schema, Options>>;
}

export function formatIn(options: ValidateOptions): Format {
  if (typeof options.format?.parse === "function") return options.format;
  return refuse("usage", "the option format must be a format, such as yaml from @confshift/yaml");
}

function opener(input: Input): Opener<ValidateOptions> {
  return (options, report) => ({ format: formatIn(options), source: toSource(input, report, options.name) });
}

/** Reads an input, and gives the schema's output or located errors. Bad input never throws. */
export function validate<Schema extends StandardSchemaV1, const Options extends ValidateOptions>(
  input: Input,
  schema: Schema,
  options: Options,
): Validated<Schema, Options> {
  return run(validation<Schema, Options>(opener(input), schema, options));
}

/** As `validate`, for a schema that may answer with a promise. */
export function validateAsync<Schema extends StandardSchemaV1, const Options extends ValidateOptions>(
  input: Input,
  schema: Schema,
  options: Options,
): Promise<Validated<Schema, Options>> {
  return runAsync(validation<Schema, Options>(opener(input), schema, options));
}
