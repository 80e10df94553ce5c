import { stepsOfPointer } from "@confshift/core/internal";
import { matches } from "./patterns.js";
import { isRecord, typeOfData, VALUE_TYPES, type ValueType } from "./value-types.js";

type Schema = Record<string, unknown>;

/** A schema with no `type` still shows one by its keywords. */
const IMPLIED_TYPES: readonly (readonly [ValueType, readonly string[]])[] = [
  ["number", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
  ["string", ["pattern", "minLength", "maxLength"]],
  ["array", ["items", "prefixItems", "contains", "minItems", "maxItems"]],
];

function listed(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function mapped(value: unknown): Schema {
  return isRecord(value) ? value : {};
}

function typesOf(schema: Schema): ValueType[] {
  if ("const" in schema) return [typeOfData(schema.const)];
  if (Array.isArray(schema.enum)) return schema.enum.map(typeOfData);
  if (schema.type !== undefined) return VALUE_TYPES.filter((type) => [schema.type].flat().includes(type));
  return IMPLIED_TYPES.flatMap(([type, keywords]) => (keywords.some((keyword) => keyword in schema) ? [type] : []));
}

function schemasOfKey(schema: Schema, key: string): unknown[] {
  const properties = mapped(schema.properties);
  const found = Object.entries(mapped(schema.patternProperties))
    .filter(([pattern]) => matches(pattern, key))
    .map(([, inner]) => inner);
  if (Object.hasOwn(properties, key)) found.push(properties[key]);
  return found.length > 0 ? found : [schema.additionalProperties];
}

function schemasOfItem(schema: Schema, index: number): unknown[] {
  return [listed(schema.prefixItems)[index] ?? schema.items ?? schema.unevaluatedItems, schema.contains];
}

/**
 * What a JSON Schema of draft 2020-12 may ask of one place in the data, over all its alternatives and conditions.
 * A guide judges nothing: it says which types to try and which keys are known.
 */
export class Guide {
  readonly types: readonly ValueType[];
  private readonly schemas: Set<Schema> = new Set();
  private readonly children: Map<unknown, { schemas: readonly Schema[]; guide: Guide }> = new Map();
  private knownKeys: ReadonlySet<string> | undefined;

  /** References in `root` are pointers into `root` itself. */
  constructor(
    private readonly root: unknown,
    schemas: readonly unknown[] = [root],
  ) {
    for (const schema of schemas) this.gather(schema);
    this.types = [...new Set([...this.schemas].flatMap(typesOf))];
  }

  get keys(): ReadonlySet<string> {
    this.knownKeys ??= new Set(
      [...this.schemas].flatMap(({ properties, required }) => [
        ...Object.keys(mapped(properties)),
        ...listed(required).map(String),
      ]),
    );
    return this.knownKeys;
  }

  child(step: string | number): Guide {
    const outer = [...this.schemas];
    let schemas = outer
      .flatMap((schema) => (typeof step === "number" ? schemasOfItem(schema, step) : schemasOfKey(schema, step)))
      .filter(isRecord);
    if (schemas.length === 0 && typeof step === "string") {
      schemas = outer.map((schema) => schema.unevaluatedProperties).filter(isRecord);
    }
    // The items of a long list, and the values of a large map, mostly share one guide.
    const [first] = schemas;
    const last = this.children.get(first);
    if (last?.schemas.length === schemas.length && last.schemas.every((schema, at) => schema === schemas[at]))
      return last.guide;
    const guide = new Guide(this.root, schemas);
    this.children.set(first, { schemas, guide });
    return guide;
  }

  private gather(schema: unknown): void {
    if (!isRecord(schema) || this.schemas.has(schema)) return;
    this.schemas.add(schema);
    if (typeof schema.$ref === "string" && schema.$ref.startsWith("#")) {
      this.gather(stepsOfPointer(schema.$ref).reduce((outer: unknown, step) => mapped(outer)[step], this.root));
    }
    for (const keyword of ["allOf", "anyOf", "oneOf"]) for (const inner of listed(schema[keyword])) this.gather(inner);
    for (const keyword of ["if", "then", "else"]) this.gather(schema[keyword]);
    for (const keyword of ["dependentSchemas", "dependencies"]) {
      for (const inner of Object.values(mapped(schema[keyword]))) this.gather(inner);
    }
    // A forbidden value must be read as its type to be seen, but a forbidden type is no type to try.
    if (mapped(schema.not).type === undefined) this.gather(schema.not);
  }
}
