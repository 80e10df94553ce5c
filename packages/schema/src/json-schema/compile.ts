import {
  ConfigError,
  type Diagnostic,
  type Format,
  fromJS,
  type IncludeHost,
  type Input,
  nodeAt,
  type Source,
  toJS,
} from "@confshift/core";
import { isScalar, Report, refuse } from "@confshift/core/format";
import { checkedOptions, isStream, toSource } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkDocument } from "../checking/check-document.js";
import { run } from "../checking/run.js";
import { isRecord } from "../reading/value-types.js";
import { refuseCircles } from "./circles.js";
import { draftNamed } from "./drafts.js";
import { link } from "./link.js";
import { faultsOf, metaSchema } from "./meta.js";
import { References } from "./references.js";
import type { SchemaFile } from "./resources.js";
import { asStandardSchema } from "./validator.js";

/** A schema as text, bytes or a source, or as plain data. */
export type JsonSchemaInput = Input | object | boolean;

export interface JsonSchemaOptions {
  /** The format of the schema and of the files that it refers to, or a function that gives each one's. */
  format?: Format | ((source: Source) => Format);
  /** The schema's file name, for messages about text or bytes. References count from its folder. */
  name?: string;
  /** Reads the files that `$ref` names. Without it, a schema can refer only to its own parts. */
  includes?: IncludeHost;
  /**
   * Gives the schema at an `http:` or `https:` address that has no local copy, or throws a ConfigError that says why it
   * cannot. A source that is named by its address can refer to no local file.
   */
  remote?: (address: string) => Source;
}

function isInput(schema: JsonSchemaInput): schema is Input {
  if (typeof schema === "string" || schema instanceof Uint8Array) return true;
  return isRecord(schema) && typeof schema.text === "string" && typeof schema.name === "string";
}

function readFile(source: Source, options: JsonSchemaOptions): SchemaFile {
  const format = typeof options.format === "function" ? options.format(source) : options.format;
  if (typeof format?.parse !== "function")
    refuse("usage", "a schema that is text needs the option format, such as json from @confshift/json");
  const { document, diagnostics } = format.parse(source);
  if (!document) throw new ConfigError(diagnostics);
  const { root } = document;
  if (isStream(root))
    refuse("invalid-schema", "a schema is one document, and this file holds several", root.items[1]?.span);
  if (!format.untyped) return { source, root, data: toJS(root) };
  // The schema's own text is read as the types that its draft asks for: `required = host, port` is a list.
  const named = nodeAt(root, ["$schema"]);
  const meta = asStandardSchema(metaSchema(named && isScalar(named) ? draftNamed(named.text) : undefined));
  const report = new Report();
  const { output: data } = run(checkDocument({ root, path: [], format }, meta, report));
  if (report.failed) throw new ConfigError(report.diagnostics);
  return { source, root, data };
}

function compile<Output>(schema: JsonSchemaInput, options: JsonSchemaOptions): StandardSchemaV1<unknown, Output> {
  const read = (source: Source): SchemaFile => readFile(source, options);
  const references = new References({ host: options.includes, remote: options.remote, read });
  const tree = isInput(schema) ? undefined : fromJS(schema);
  const file = tree ? { root: tree, data: toJS(tree) } : read(toSource(schema as Input, undefined, options.name));
  if (!isRecord(file.data) && typeof file.data !== "boolean") {
    refuse("invalid-schema", "a JSON Schema is a map of keywords, or true or false", file.root.span);
  }
  const root = references.open(file);
  const linked = link(root, references);
  const faults = faultsOf(linked, root);
  if (faults.length > 0) throw new ConfigError(faults);
  refuseCircles(linked);
  return asStandardSchema(linked.schema);
}

/** Whatever is wrong inside a schema's file, its syntax too, is told apart from what is wrong in a configuration. */
function asFaultOfSchema(diagnostic: Diagnostic): Diagnostic {
  const { code, severity } = diagnostic;
  return severity !== "error" || code === "usage" || code === "io"
    ? diagnostic
    : { ...diagnostic, code: "invalid-schema" };
}

/**
 * Compiles a JSON Schema into a Standard Schema, for `validate`. `Output` is the caller's word for its type.
 * @throws ConfigError, located in the schema, where that is not valid or a reference leads nowhere.
 */
export function jsonSchema<Output = unknown>(
  schema: JsonSchemaInput,
  options?: JsonSchemaOptions,
): StandardSchemaV1<unknown, Output> {
  try {
    return compile(schema, checkedOptions(options));
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(error.diagnostics.map(asFaultOfSchema)) : error;
  }
}
