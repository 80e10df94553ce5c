import { dirname, isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ReadOptions, StandardSchemaV1 } from "@confshift/convert";
import { isOnWeb, mayNameSchema, type NamedSchema, schemaUsesIn } from "@confshift/convert/node-internal";
import { ConfigError, type Diagnostic, type Severity, type Source, type Span } from "@confshift/core";
import { isFile } from "../files/stats.js";
import type { Terminal } from "../terminal.js";
import type { Catalog, CatalogEntry } from "./catalog.js";
import { slashedFrom } from "./globs.js";
import { workTreeOf } from "./ignore-rules.js";
import { NotDownloaded, type Schemas } from "./schemas.js";

/** Where a file is told of its schema: at the name that it gives, or else as a whole. */
type Place = Pick<Diagnostic, "span" | "frameless">;

function wholeOf(source: Source): Place {
  const span: Span = { source, start: 0, end: 0 };
  return { span, frameless: true };
}

function skipped(severity: Severity, message: string, place: Place, suggestion?: string): Diagnostic {
  return { code: "schema-skipped", severity, message, suggestion, ...place };
}

/** A path counts from the folder of the file that names it. */
function addressOf({ reference }: NamedSchema, source: Source): string {
  if (/^[a-z][a-z\d+.-]+:/i.test(reference)) return reference;
  const [, path = "", pointer = ""] = /^([^#]*)(.*)$/s.exec(reference) ?? [];
  return pathToFileURL(resolve(dirname(source.name), path)).href + pointer;
}

function pathAt(address: string): string | undefined {
  try {
    return fileURLToPath(address);
  } catch {
    return undefined;
  }
}

/** The notes for a check that applies no schema. */
export function unappliedSchemas(source: Source, options: ReadOptions): Diagnostic[] {
  const named = mayNameSchema(source) ? schemaUsesIn(source, options).find((use) => use.named)?.named : undefined;
  const message = "this file names a schema, which is not applied";
  return named ? [skipped("note", message, { span: named.span }, "--auto-schema applies it")] : [];
}

/** Validates each file against the schema that it names, or that the catalog has for its name. */
export class AutoSchema {
  /** How many files were validated, and how many have a schema that could not be used. */
  readonly counts: { validated: number; unvalidated: number } = { validated: 0, unvalidated: 0 };
  /** A schema that cannot be used is reported once, at the first file that needs it. */
  private readonly compiled: Map<string, StandardSchemaV1 | undefined> = new Map();
  private catalog: Promise<Catalog | undefined> | undefined;
  private readonly root: string | undefined = workTreeOf(".")?.root;

  /** Where nobody asked for schemas, as in a plain check of a folder, one that is not at hand is no error. */
  constructor(
    private readonly schemas: Schemas,
    private readonly isAskedFor: boolean,
    private readonly terminal: Terminal,
    catalog?: Catalog,
  ) {
    this.catalog = catalog && Promise.resolve(catalog);
  }

  async check(source: Source, options: ReadOptions): Promise<Diagnostic[]> {
    if (!mayNameSchema(source) && (await this.entriesFor(source)).length === 0) return [];
    const found: Diagnostic[][] = [];
    const outcomes = new Set<"validated" | "unvalidated">();
    for (const { named, check } of schemaUsesIn(source, options)) {
      const entries = named ? [] : await this.entriesFor(source);
      const address = named ? addressOf(named, source) : entries[0]?.address;
      if (address === undefined) continue;
      const place = named?.span ? { span: named.span } : wholeOf(source);
      const schema = entries.length > 1 ? this.refuseChoice(entries, place) : await this.schemaAt(address, place);
      if (schema) found.push(check(schema));
      outcomes.add(schema ? "validated" : "unvalidated");
    }
    if (outcomes.size > 0) this.counts[outcomes.has("unvalidated") ? "unvalidated" : "validated"]++;
    return found.flat();
  }

  /** The folders above the repository have no say in what a file is. */
  private async entriesFor({ name }: Source): Promise<CatalogEntry[]> {
    this.catalog ??= this.defaultCatalog();
    const catalog = await this.catalog;
    if (!catalog) return [];
    const inner = slashedFrom(this.root ?? sep, name);
    return catalog.entriesFor(inner.startsWith("../") || isAbsolute(inner) ? slashedFrom(sep, name) : inner);
  }

  private async defaultCatalog(): Promise<Catalog | undefined> {
    try {
      return await this.schemas.openCatalog();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const message = "no schema is chosen by a file's name, since SchemaStore's catalog has not been downloaded";
      const note = skipped("note", message, {}, "--download fetches it, and --catalog names another");
      this.terminal.report(error instanceof NotDownloaded ? (this.isAskedFor ? [note] : []) : error.diagnostics);
      return undefined;
    }
  }

  private refuseChoice(entries: readonly CatalogEntry[], place: Place): undefined {
    const names = entries.map(({ name }) => name).join(", ");
    const message = `the catalog has several schemas for this name, so none is applied: ${names}`;
    this.terminal.report([skipped("note", message, place, "name the right one in the file, with $schema")]);
  }

  private async schemaAt(address: string, place: Place): Promise<StandardSchemaV1 | undefined> {
    if (this.compiled.has(address)) return this.compiled.get(address);
    this.compiled.set(address, undefined);
    const obstacle = this.obstacleTo(address, place);
    if (obstacle) return void this.terminal.report([obstacle]);
    try {
      this.compiled.set(address, await this.schemas.at(address));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      this.terminal.report(this.explain(error, place), { all: true });
    }
    return this.compiled.get(address);
  }

  private obstacleTo(address: string, place: Place): Diagnostic | undefined {
    // The validator has only draft 7's own schema in the place of draft 4's, and that rejects some of draft 4.
    if (/\/\/json-schema\.org\/draft-0[0-4]\//.test(address))
      return skipped("note", "a schema of draft 4 or earlier is not validated itself", place);
    if (isOnWeb(address)) return undefined;
    const path = pathAt(address);
    if (path === undefined)
      return skipped("note", "this schema is not applied, as it is no file or web address", place);
    if (isFile(path) || isFile(`${path}.json`)) return undefined;
    const message = `cannot find the schema ${slashedFrom(".", path)}`;
    return this.isAskedFor
      ? { code: "invalid-schema", severity: "error", message, ...place }
      : skipped("warning", message, place);
  }

  /** The catalog's choice is not the file's own, so the lack of it fails only a strict check. */
  private explain(error: ConfigError, place: Place): Diagnostic[] {
    const isNamed = !place.frameless;
    if (!(error instanceof NotDownloaded) || (this.isAskedFor && isNamed))
      return error.diagnostics.map((found) => (found.span ? found : { ...found, ...place }));
    const message = `this file's schema is not applied without a download of ${error.addresses.join(", ")}`;
    return [skipped(this.isAskedFor ? "warning" : "note", message, place, "--download allows that")];
  }
}
