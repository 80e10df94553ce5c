import { ConfigError, fromJS, type IncludeHost, type Source } from "@confshift/core";
import { excerpt } from "@confshift/core/format";
import { didYouMean, nearestNames, percentDecoded, quote, stepsOfPointer } from "@confshift/core/internal";
import { isRecord } from "../reading/value-types.js";
import { officialSchema } from "./drafts.js";
import { isOnWeb } from "./on-web.js";
import { idOf, Resources, refuseSchema, resolveAddress, type SchemaFile, type Subschema } from "./resources.js";

/** How the files that a schema refers to are found and read. */
export interface SchemaReader {
  readonly host?: IncludeHost;
  readonly remote?: (address: string) => Source;
  read(source: Source): SchemaFile;
}

type Refusal = (message: string, suggestion?: string) => never;

function withoutScheme(address: string): string {
  return address.replace(/^https?:/, "");
}

/** The file that a reference names; undefined where it names something that is not on this computer. */
function pathIn(location: string, base: string): string | undefined {
  const local = /^file:(?:\/\/(?:localhost)?)?(\/.*)/i.exec(location)?.[1];
  const isElsewhere = /^[a-z][a-z0-9+.-]+:/i.test(location) || (location.startsWith("/") && !base.startsWith("file:"));
  if (local === undefined && isElsewhere) return undefined;
  const path = percentDecoded(local?.replace(/^\/(?=[a-z]:)/i, "") ?? location);
  // Two leading slashes name another computer's share.
  return /^[\\/]{2}/.test(path) ? undefined : path;
}

/** Finds what references name, in the schemas that are read already, in local files, or from the caller. */
export class References {
  readonly resources: Resources = new Resources();
  private readonly files: Map<string, Subschema> = new Map();

  constructor(private readonly reader?: SchemaReader) {}

  open(file: SchemaFile, referrer?: Subschema): Subschema {
    const identity = this.identityOf(file.source);
    const steps = identity.split(/[\\/]/).filter(Boolean);
    const address = isOnWeb(identity) ? identity : `file:///${steps.map(encodeURIComponent).join("/")}`;
    const root = this.resources.add(file, address, referrer?.resource.draft);
    this.files.set(identity, root);
    return root;
  }

  /** @throws ConfigError, located at the keyword. */
  follow(from: Subschema, keyword: string, reference: unknown): Subschema {
    const refuse: Refusal = (message, suggestion) => refuseSchema(from, [keyword], message, suggestion);
    if (typeof reference !== "string") {
      refuse(
        "expected a string",
        reference === null ? "in YAML, a reference that starts with # needs quotes" : undefined,
      );
    }
    const [, location = "", written = ""] = /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
    const { resource } = from;
    let target =
      location === "" ? { resource, path: resource.path, data: resource.data } : this.locate(location, from, refuse);
    const fragment = percentDecoded(written);
    const missing = (name: string, known: Iterable<string>): never =>
      refuse(`${excerpt(reference)} leads to nothing`, didYouMean(nearestNames(name, known)));
    if (fragment === "" || fragment === "/") return target;
    const { anchors } = target.resource;
    if (!fragment.startsWith("/")) return anchors.get(fragment) ?? missing(fragment, anchors.keys());
    for (const step of stepsOfPointer(fragment)) {
      target =
        this.resources.below(target, step) ?? missing(step, isRecord(target.data) ? Object.keys(target.data) : []);
    }
    return target;
  }

  private identityOf(source: Source | undefined): string {
    if (!source) return "<schema>";
    return isOnWeb(source.name) ? source.name : (this.reader?.host?.realPath(source.name) ?? source.name);
  }

  private locate(location: string, from: Subschema, refuse: Refusal): Subschema {
    const base = from.resource.address;
    const address = resolveAddress(location, base) ?? location;
    const known = this.resources.at(address);
    if (known) return known;
    const official = officialSchema(address);
    if (official) return this.resources.add({ root: fromJS(official), data: official }, address, undefined);

    if (isOnWeb(from.resource.file.source?.name)) {
      if (!isOnWeb(address)) refuse(`a schema from the web cannot refer to ${quote(address)}`);
      return this.remote(address, from, refuse);
    }
    if (this.reader?.remote && !this.reader.host && isOnWeb(address)) return this.remote(address, from, refuse);
    const path = pathIn(location, base);
    if (path === undefined) return this.localCopy(address, from, refuse);
    const local = this.read(path, from);
    if (local) return local;
    if (this.reader?.remote && isOnWeb(address)) return this.localCopy(address, from, refuse);
    if (this.reader?.host) refuse(`the file ${quote(path)} does not exist`);
    return refuse(`this refers to the file ${quote(path)}`, "pass a host that reads files, as the option includes");
  }

  /** Asks the caller for the schema at an address. `otherwise` says how to do without that. */
  private remote(address: string, from: Subschema, refuse: Refusal, otherwise?: string): Subschema {
    const { reader } = this;
    if (!reader?.remote)
      refuse(`${quote(address)} is not a local file, and confshift never uses the network`, otherwise);
    if (!isOnWeb(address)) refuse(`${quote(address)} is not a local file`, otherwise);
    let source: Source;
    try {
      source = reader.remote(address);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const advice = [error.diagnostics[0]?.suggestion, otherwise].filter(Boolean).join(", or ");
      refuse(error.message, advice || undefined);
    }
    const schema = this.files.get(this.identityOf(source)) ?? this.open(reader.read(source), from);
    this.resources.alias(address, schema);
    return schema;
  }

  /** Published schemas name each other by their addresses, and a copy of them all lies in one folder. */
  private localCopy(address: string, from: Subschema, refuse: Refusal): Subschema {
    const folder = from.resource.address.replace(/[^/]*$/, "");
    const name = percentDecoded(/^https?:\/\/[^/]+\/(?:[^?]*\/)?([^/?]+)/.exec(address)?.[1] ?? "");
    const elsewhere = (advice: string): Subschema => this.remote(address, from, refuse, advice);
    if (name === "" || /[\\/]/.test(name)) return elsewhere("save a copy, and refer to that by its path");
    const inFolder = folder.startsWith("http") && address.startsWith(folder);
    const path = (inFolder && pathIn(address.slice(folder.length), folder)) || name;
    const readBefore = new Set(this.files.values());
    const copy = this.read(path, from) ?? this.read(name, from);
    if (!copy) return elsewhere(`save a copy as ${path} in the folder of this schema`);
    const hasId = idOf(copy.data, copy.resource.draft) !== undefined;
    const isIt = hasId ? withoutScheme(copy.resource.address) === withoutScheme(address) : !readBefore.has(copy);
    if (!isIt) return elsewhere(`the ${name} beside this schema does not have that $id; refer to a copy by its path`);
    this.resources.alias(address, copy);
    return copy;
  }

  /** An address often leaves out the extension that its file has. */
  private read(path: string, from: Subschema): Subschema | undefined {
    const { reader } = this;
    for (const name of /\.[a-z]+$/i.test(path) ? [path] : [`${path}.json`, path]) {
      const source = reader?.host?.read(name.replace(/^~/, "./~"), from.resource.file.source);
      if (reader && source) return this.files.get(this.identityOf(source)) ?? this.open(reader.read(source), from);
    }
    return undefined;
  }
}
