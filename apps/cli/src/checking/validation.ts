import { checkSchema, type ReadOptions } from "@confshift/convert";
import { isOnWeb } from "@confshift/convert/node-internal";
import { ConfigError, type Diagnostic, type Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import type { Flags } from "../command.js";
import type { Terminal } from "../terminal.js";
import { AutoSchema, unappliedSchemas } from "./auto-schema.js";
import { Schemas } from "./schemas.js";

export const SCHEMA_OPTIONS = {
  schema: { type: "string", describe: "Validate against this JSON Schema: a file in any format, or a URL" },
  "auto-schema": {
    type: "boolean",
    describe: "Validate against the schema that a file names, or that the catalog has for it; on for folders",
  },
  catalog: { type: "string", describe: "A file, folder or URL to use in the place of SchemaStore's catalog" },
  download: {
    type: "boolean",
    describe: "Fetch the catalog and the schemas that are needed, and keep them in a cache",
  },
} as const;

/** The part of a check that is about schemas. */
export interface Validation {
  check(source: Source, options: ReadOptions): Diagnostic[] | Promise<Diagnostic[]>;
  /** Where each file has a schema of its own. */
  readonly counts?: AutoSchema["counts"];
}

/** Undefined where the schema of `--schema` cannot be used, which has then been reported. */
export async function validationFor(
  flags: Flags<typeof SCHEMA_OPTIONS>,
  operands: readonly string[],
  hasFolders: boolean,
  terminal: Terminal,
): Promise<Validation | undefined> {
  const { schema: place, download = false } = flags;
  if (place === "-" && operands.includes("-"))
    refuse("usage", "standard input cannot be both the schema and a file to check");
  if (place !== undefined && flags["auto-schema"]) refuse("usage", "--schema and --auto-schema do not go together");
  const isAskedFor = flags["auto-schema"] ?? (download || flags.catalog !== undefined || undefined);
  if (place === undefined && !(isAskedFor ?? hasFolders)) return { check: unappliedSchemas };
  const schemas = new Schemas(download, terminal);
  const catalog = flags.catalog === undefined ? undefined : await schemas.openCatalog(flags.catalog);
  if (place === undefined) return new AutoSchema(schemas, isAskedFor === true, terminal, catalog);
  try {
    const schema = await (isOnWeb(place) ? schemas.at(place) : schemas.inFile(place));
    return { check: (source, options) => checkSchema(source, schema, options) };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // A published schema can lack dozens of references, and all are listed.
    terminal.report(error.diagnostics, { all: true });
    return undefined;
  }
}
