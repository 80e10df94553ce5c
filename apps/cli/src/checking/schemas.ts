import { detectFormat, type StandardSchemaV1 } from "@confshift/convert";
import { type JsonSchemaInput, jsonSchema } from "@confshift/convert/json-schema";
import { formatNamed, isOnWeb } from "@confshift/convert/node-internal";
import { ConfigError, type Diagnostic, type Format, type Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { Files } from "../files/files.js";
import { isFolder } from "../files/stats.js";
import type { Terminal } from "../terminal.js";
import { Catalog, catalogIn, DEFAULT_CATALOG } from "./catalog.js";
import { Downloads, formatOfPublished } from "./downloads.js";

/** For one schema. A server could make up references without end. */
const MOST_DOWNLOADS = 200;

/** Only --download can give what is missing. */
export class NotDownloaded extends ConfigError {
  constructor(
    diagnostics: readonly Diagnostic[],
    readonly addresses: readonly string[],
  ) {
    super(diagnostics);
  }
}

function formatOfSchema(source: Source): Format {
  const detected = isOnWeb(source.name) ? undefined : detectFormat(source);
  const name = detected?.dialect ?? detected?.format;
  return name ? formatNamed(name, {}) : formatOfPublished(source);
}

/** Gets schemas and the catalog from the disk, from the cache and, with --download, from the web. */
export class Schemas {
  private readonly files: Files;
  private readonly downloads: Downloads;
  private catalog: Catalog | undefined;

  constructor(
    private readonly mayDownload: boolean,
    private readonly terminal: Terminal,
  ) {
    this.files = new Files(terminal);
    this.downloads = new Downloads(mayDownload, (diagnostic) => terminal.report([diagnostic]));
  }

  /** From then on, the copies that lie with a local catalog serve in the place of downloads. */
  async openCatalog(place: string = DEFAULT_CATALOG): Promise<Catalog> {
    const read = (): Source => this.files.read(isFolder(place) ? catalogIn(place) : place);
    this.catalog = new Catalog(isOnWeb(place) ? await this.withDownloads((remote) => remote(place)) : read());
    return this.catalog;
  }

  /** The schema in a file, which may be standard input. */
  inFile(path: string): Promise<StandardSchemaV1> {
    return this.compile(this.files.read(path), true);
  }

  /** The schema at an `http:`, `https:` or `file:` address, which may end in a pointer. */
  at(address: string): Promise<StandardSchemaV1> {
    // Without a file to refer from, a file of the working directory would pass for a copy of a published schema.
    return this.compile({ $ref: address }, !isOnWeb(address));
  }

  private compile(schema: JsonSchemaInput, readsFiles: boolean): Promise<StandardSchemaV1> {
    const includes = readsFiles ? this.files.includeHost() : undefined;
    return this.withDownloads((remote) => jsonSchema(schema, { includes, remote, format: formatOfSchema }));
  }

  /** Runs the work, downloads all that it missed, and runs it again. */
  private async withDownloads<Result>(work: (remote: (address: string) => Source) => Result): Promise<Result> {
    for (let count = 0; ; ) {
      const missed = new Set<string>();
      const remote = (address: string): Source => {
        const source = this.catalog?.copyOf(address) ?? this.downloads.get(address);
        if (source) return source;
        missed.add(address);
        const message = `${address} has not been downloaded, and confshift never uses the network unasked`;
        return refuse("io", message, undefined, "--download fetches it");
      };
      try {
        return work(remote);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        // An error without a place is about the reference that `at` made up.
        const diagnostics = error.diagnostics.map((found) => (found.span ? found : { ...found, path: undefined }));
        if (missed.size === 0) throw new ConfigError(diagnostics);
        if (!this.mayDownload) throw new NotDownloaded(diagnostics, [...missed]);
      }
      count += missed.size;
      if (count > MOST_DOWNLOADS) refuse("invalid-schema", `the schema refers to more than ${MOST_DOWNLOADS} others`);
      this.terminal.progress(`downloading ${[...missed].join(", ")}`);
      await Promise.all(Array.from(missed, (address) => this.downloads.download(address)));
    }
  }
}
