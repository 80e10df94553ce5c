import { checkSchema, type ReadOptions } from "@confshift/convert";
import { jsonSchema } from "@confshift/convert/json-schema";
import type { Diagnostic, Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { Files } from "./files/files.js";
import type { Terminal } from "./terminal.js";

export const SCHEMA_OPTIONS = {
  schema: { type: "string", describe: "Validate against this JSON Schema, itself in any format" },
} as const;

/** Adds the schema's errors in a file to what has been found in it already. */
export type SchemaCheck = (found: readonly Diagnostic[], source: Source, options: ReadOptions) => readonly Diagnostic[];

function identityOf({ code, message, span }: Diagnostic): string {
  return `${code} ${span?.start} ${message}`;
}

/** Compiles the schema at `path`, once for all the files at `inputs`. Without a path, nothing is added. */
export function schemaCheck(path: string | undefined, inputs: readonly string[], terminal: Terminal): SchemaCheck {
  if (path === undefined) return (found) => found;
  if (/^https?:\/\//i.test(path)) {
    refuse(
      "usage",
      "--schema takes a file, as confshift never uses the network",
      undefined,
      "save a copy, and name that",
    );
  }
  if (path === "-" && inputs.includes("-"))
    refuse("usage", "standard input cannot be both the schema and a file to check");
  const files = new Files(terminal);
  const schema = jsonSchema(files.read(path), { includes: files.includeHost() });
  return (found, source, options) => {
    // A file that cannot be read fails both checks in the same words.
    const known = new Set(found.map(identityOf));
    return [...found, ...checkSchema(source, schema, options).filter((error) => !known.has(identityOf(error)))];
  };
}
