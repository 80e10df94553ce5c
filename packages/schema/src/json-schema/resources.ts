import { ConfigError, type Diagnostic, type Node, nodeAt, type Path, type Source } from "@confshift/core";
import { excerpt } from "@confshift/core/format";
import { isRecord } from "../reading/value-types.js";
import { type Draft, draftNamed, shapeOf } from "./drafts.js";

/** A schema as it was read. One that was given as an object has no source. */
export interface SchemaFile {
  readonly source?: Source;
  readonly root: Node;
  readonly data: unknown;
}

/** A whole file, or a part of one that has an `$id`. References within it count from its address. */
export interface Resource {
  readonly file: SchemaFile;
  readonly path: Path;
  readonly data: unknown;
  readonly address: string;
  readonly draft: Draft | undefined;
  readonly anchors: Map<string, Subschema>;
  /** Draft 2019-09's `$recursiveAnchor` is the one with the empty name. */
  readonly dynamicAnchors: Map<string, Subschema>;
}

export interface Subschema {
  readonly resource: Resource;
  /** From the root of the file. */
  readonly path: Path;
  readonly data: unknown;
}

/** Stops with an error at a keyword of a schema. */
export function refuseSchema({ resource, path }: Subschema, steps: Path, message: string, suggestion?: string): never {
  const at = [...path, ...steps];
  const span = nodeAt(resource.file.root, at)?.span;
  const error: Diagnostic = { code: "invalid-schema", severity: "error", message, span, path: at, suggestion };
  throw new ConfigError([error]);
}

/** The address that a reference names, without its fragment; undefined where the two do not make one. */
export function resolveAddress(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#.*/s, "") : undefined;
}

export function idOf(data: unknown, draft: Draft | undefined): string | undefined {
  const id = isRecord(data) ? (data.$id ?? (draft === 4 ? data.id : undefined)) : undefined;
  return typeof id === "string" ? id : undefined;
}

function draftOf(schema: Subschema): Draft | undefined {
  const named = isRecord(schema.data) ? schema.data.$schema : undefined;
  if (named === undefined) return schema.resource.draft;
  const message = `${excerpt(String(named))} is not a draft of JSON Schema that confshift knows`;
  const advice = "it reads drafts 4, 6, 7, 2019-09 and 2020-12, and a schema with no $schema as 2020-12";
  return draftNamed(String(named)) ?? refuseSchema(schema, ["$schema"], message, advice);
}

/** Every schema that has been read, by its address and by its data. */
export class Resources {
  private readonly byAddress: Map<string, Subschema> = new Map();
  private readonly byData: Map<unknown, Subschema> = new Map();

  /** `address` and `draft` hold unless the file names its own. */
  add(file: SchemaFile, address: string, draft: Draft | undefined): Subschema {
    const { data } = file;
    const resource = { file, path: [], data, address, draft, anchors: new Map(), dynamicAnchors: new Map() };
    const root = this.index({ resource, path: [], data });
    this.alias(address, root);
    return root;
  }

  alias(address: string, schema: Subschema): void {
    this.byAddress.set(address, schema);
  }

  at(address: string): Subschema | undefined {
    return this.byAddress.get(address);
  }

  /** Undefined where the step leads nowhere. */
  below({ resource, path, data }: Subschema, step: string): Subschema | undefined {
    if (typeof data !== "object" || data === null || !Object.hasOwn(data, step)) return undefined;
    const inner: unknown = Reflect.get(data, step);
    return (
      this.byData.get(inner) ?? { resource, path: [...path, Array.isArray(data) ? Number(step) : step], data: inner }
    );
  }

  private index(found: Subschema): Subschema {
    const { path, data } = found;
    if (!isRecord(data)) return found;
    const draft = path.length === 0 || data.$id !== undefined ? draftOf(found) : found.resource.draft;
    const [location, fragment] = idOf(data, draft)?.split("#") ?? [];
    const address = (location && resolveAddress(location, found.resource.address)) || found.resource.address;
    const isResource = path.length === 0 || address !== found.resource.address;
    const resource: Resource = isResource
      ? { ...found.resource, path, data, address, draft, anchors: new Map(), dynamicAnchors: new Map() }
      : found.resource;
    const schema = { resource, path, data };
    this.byData.set(data, schema);
    if (isResource && !this.byAddress.has(address)) this.alias(address, schema);
    for (const name of [fragment, data.$anchor, data.$dynamicAnchor]) {
      if (typeof name === "string") resource.anchors.set(name, schema);
    }
    if (typeof data.$dynamicAnchor === "string") resource.dynamicAnchors.set(data.$dynamicAnchor, schema);
    if (data.$recursiveAnchor === true && isResource) resource.dynamicAnchors.set("", schema);
    for (const [keyword, value] of Object.entries(data)) this.indexBelow(schema, keyword, value);
    return schema;
  }

  private indexBelow({ resource, path }: Subschema, keyword: string, value: unknown): void {
    const shape = keyword === "$defs" || keyword === "definitions" ? "map" : shapeOf(keyword);
    if (shape === undefined || shape === "data") return;
    const members = Array.isArray(value)
      ? value.entries()
      : shape === "map" && isRecord(value) && Object.entries(value);
    if (!members) this.index({ resource, path: [...path, keyword], data: value });
    else for (const [step, data] of members) this.index({ resource, path: [...path, keyword, step], data });
  }
}
