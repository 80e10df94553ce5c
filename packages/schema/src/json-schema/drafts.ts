import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Ajv } from "ajv/dist/ajv.js";

export type Draft = 4 | 6 | 7 | 2019 | 2020;

const DRAFTS: Readonly<Record<string, Draft>> = {
  "draft-04/schema": 4,
  "draft-06/schema": 6,
  "draft-07/schema": 7,
  "draft/2019-09/schema": 2019,
  "draft/2020-12/schema": 2020,
  schema: 2020,
};

/** What a keyword's value is: one schema, a list or map of them, or plain data. */
export type Shape = "schema" | "list" | "map" | "data";

const KEYWORDS: readonly (readonly [shape: Shape, since: Draft, names: string])[] = [
  ["schema", 4, "additionalItems additionalProperties contains else if items not propertyNames then"],
  ["schema", 2019, "unevaluatedItems unevaluatedProperties"],
  ["list", 4, "allOf anyOf oneOf"],
  ["list", 2020, "prefixItems"],
  ["map", 4, "dependencies patternProperties properties"],
  ["map", 2019, "dependentSchemas"],
  ["data", 4, "const enum format pattern required type uniqueItems"],
  ["data", 4, "exclusiveMaximum exclusiveMinimum maximum minimum multipleOf"],
  ["data", 4, "maxItems maxLength maxProperties minItems minLength minProperties"],
  ["data", 2019, "dependentRequired maxContains minContains"],
];

let keywords: ReadonlyMap<string, { shape: Shape; since: Draft }> | undefined;

/** Undefined for a keyword that does not validate in this draft. A schema that names no draft may use them all. */
export function shapeOf(keyword: string, draft: Draft = 2020): Shape | undefined {
  keywords ??= new Map(
    KEYWORDS.flatMap(([shape, since, names]) => names.split(" ").map((name) => [name, { shape, since }])),
  );
  const known = keywords.get(keyword);
  return known && known.since <= draft ? known.shape : undefined;
}

/** Those that validate, and those that name, describe or hold schemas. */
export function isKeyword(key: string): boolean {
  return shapeOf(key) !== undefined || /^(?:\$.*|id|title|description|default|examples|definitions)$/.test(key);
}

/** What follows the host in an address at json-schema.org; people write those with and without the s and the #. */
function officialName(address: string): string | undefined {
  return /^https?:\/\/json-schema\.org\/([^#]*)#?$/.exec(address)?.[1];
}

export function draftNamed(address: string): Draft | undefined {
  const name = officialName(address) ?? "";
  return Object.hasOwn(DRAFTS, name) ? DRAFTS[name] : undefined;
}

/** The address of the schema that describes a draft's schemas. Draft 7's serves for the earlier ones too. */
export function metaSchemaAddress(draft: Draft = 2020): string {
  if (draft <= 7) return "http://json-schema.org/draft-07/schema";
  return `https://json-schema.org/draft/${draft === 2019 ? "2019-09" : "2020-12"}/schema`;
}

/** The validator's own copy of a schema that is published at json-schema.org. */
export function officialSchema(address: string): unknown {
  const name = officialName(address);
  if (name === undefined) return undefined;
  const draft = draftNamed(address);
  const known = draft ? metaSchemaAddress(draft) : `https://json-schema.org/${name}`;
  const Validator = known.includes("draft-07") ? Ajv : known.includes("2019-09") ? Ajv2019 : Ajv2020;
  return new Validator().schemas[known]?.schema;
}
