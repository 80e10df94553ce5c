// A catalog, in SchemaStore's form, says which schema is for which file names.

import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isOnWeb } from "@confshift/convert/node-internal";
import { ConfigError, createSource, type Source, toJS } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { attemptOn } from "@confshift/core/node-internal";
import { isFile } from "../files/stats.js";
import { formatOfPublished } from "./downloads.js";
import { type Glob, glob } from "./globs.js";

export const DEFAULT_CATALOG = "https://www.schemastore.org/api/json/catalog.json";

/** SchemaStore serves the same files at several addresses. */
const ON_SCHEMASTORE = /^https?:\/\/(?:(?:json\.|www\.)?schemastore\.org|raw\.githubusercontent\.com\/SchemaStore)\//i;
/** Where the catalog is in a folder: at its top, or as in SchemaStore's repository. */
const CATALOG_PLACES: readonly string[] = ["catalog.json", "api/json/catalog.json", "src/api/json/catalog.json"];
const SCHEMA_KEYWORD =
  /^(?:\$id|\$ref|\$defs|definitions|(?:additional|pattern)?properties|required|items|\w+Of|enum)$/i;
const SCHEMA_TYPE = /^(?:object|array|string|number|integer|boolean|null)\b/;

export interface CatalogEntry {
  readonly name: string;
  readonly address: string;
}

interface Rule extends CatalogEntry {
  readonly taken: readonly Glob[];
  readonly excepted: readonly Glob[];
}

export function catalogIn(folder: string): string {
  const path = CATALOG_PLACES.map((place) => join(folder, place)).find(isFile);
  return path ?? refuse("io", `there is no catalog.json in ${folder}`);
}

function globOf(pattern: string): Glob {
  return glob(`**/${pattern.replace(/^(?:\*\*|\.)?\//, "")}`);
}

/** A file of the same name may be another schema, a mere reference to the address, or no schema at all, as a project's package.json is. */
function isCopyOf(address: string, text: string): boolean {
  let schema: Record<string, unknown>;
  try {
    schema = Object(JSON.parse(text));
  } catch {
    // Its errors are shown when it is read as a schema.
    return true;
  }
  const bare = (url: string): string => url.replace(/^https?:|(?:\.json)?#?$/g, "");
  const { id, $id = id, $ref, type } = schema;
  if (typeof $ref === "string" && bare($ref) === bare(address)) return false;
  if (typeof $id === "string" && isOnWeb($id) && !ON_SCHEMASTORE.test(address)) return bare($id) === bare(address);
  return SCHEMA_TYPE.test(String(type)) || Object.keys(schema).some((key) => SCHEMA_KEYWORD.test(key));
}

export class Catalog {
  private readonly rules: readonly Rule[];
  /** Where a local catalog's copies of its schemas may be. */
  private readonly folders: readonly string[];

  /** @throws ConfigError */
  constructor(source: Source) {
    const { document, diagnostics } = formatOfPublished(source).parse(source);
    if (!document) throw new ConfigError(diagnostics.map((found) => ({ ...found, code: "invalid-schema" })));
    const { schemas } = Object(toJS(document.root));
    if (!Array.isArray(schemas)) refuse("invalid-schema", `${source.name} is no catalog: it has no list "schemas"`);
    const isLocal = !isOnWeb(source.name);
    const base = isLocal ? pathToFileURL(source.name).href : source.name;
    const folder = resolve(dirname(source.name));
    this.folders = isLocal ? [folder, join(folder, "schemas"), join(folder, "../../schemas/json")] : [];
    this.rules = schemas.flatMap((entry: unknown) => {
      const { url, name = url, fileMatch = [] } = Object(entry);
      const address = typeof url === "string" && URL.canParse(url, base) ? new URL(url, base).href : undefined;
      // A catalog from the web must not name the files of this computer.
      if (address === undefined || !(isLocal || isOnWeb(address))) return [];
      const patterns: string[] = [fileMatch].flat().filter((pattern) => typeof pattern === "string");
      const isException = (pattern: string): boolean => /^![^(]/.test(pattern);
      const excepted = patterns.filter(isException).map((pattern) => globOf(pattern.slice(1)));
      return { name: String(name), address, taken: patterns.filter((one) => !isException(one)).map(globOf), excepted };
    });
  }

  /** The schemas for a path with forward slashes, each once. */
  entriesFor(path: string): CatalogEntry[] {
    const matches = (one: Glob): boolean => one(path);
    const rules = this.rules.filter(({ taken, excepted }) => taken.some(matches) && !excepted.some(matches));
    return [...new Map(rules.map((rule) => [rule.address, rule])).values()];
  }

  /** The copy of a published schema that lies with a local catalog, under the last name of its address. */
  copyOf(address: string): Source | undefined {
    const name = /([\w.+@-]+)(?:\?.*)?$/.exec(address)?.[1] ?? "";
    const paths = this.folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.json`)]);
    const texts = paths.filter(isFile).map((path) => attemptOn(path, "read", () => readFileSync(path, "utf8")));
    const text = texts.find((one) => isCopyOf(address, one));
    return text === undefined ? undefined : createSource(text, address);
  }
}
