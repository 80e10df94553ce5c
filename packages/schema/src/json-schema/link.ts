// Schemas of several files and drafts become one schema of draft 2020-12, which holds only the keywords that validate.
// So one validator serves them all, a bad reference has a place, and nothing else in a schema reaches the validator.
import { ConfigError, type Diagnostic } from "@confshift/core";
import { compilePattern } from "../reading/patterns.js";
import { isRecord } from "../reading/value-types.js";
import { isKeyword, shapeOf } from "./drafts.js";
import { EXACT_KEYWORDS } from "./exact.js";
import { addMarks, marked } from "./marks.js";
import type { References } from "./references.js";
import { type Resource, refuseSchema, type Subschema } from "./resources.js";
import { upgrade } from "./upgrade.js";

type Schema = Record<string, unknown>;

/** The target of each dynamic anchor: the outermost schema that has named it on the way here. */
type Scope = ReadonlyMap<string, Subschema>;

export interface Linked {
  readonly schema: Schema;
  /** Where each of its maps and lists came from. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
}

function checkPattern(pattern: unknown, schema: Subschema, ...steps: string[]): void {
  try {
    if (typeof pattern === "string") compilePattern(pattern);
  } catch (error) {
    const cause = String(error).replace(/^.*: /s, "").toLowerCase();
    refuseSchema(schema, steps, `this is not a regular expression in JavaScript's syntax: ${cause}`);
  }
}

/** Unknown keywords are ignored, so any other file, such as an XSD, would pass for a schema that allows everything. */
function refuseOtherFile(schema: Subschema, keys: readonly string[]): void {
  const isWholeFile = schema.path.length === 0 && schema.resource.file.source !== undefined;
  if (isWholeFile && keys.length > 0 && !keys.some(isKeyword))
    refuseSchema(schema, [], "this is no JSON Schema: none of its keys is a keyword, such as type or properties");
}

/** What a schema says to people about its pattern. `patternErrorMessage` is the keyword of VS Code. */
function keepExplanations(linked: Schema, { examples, patternErrorMessage }: Schema): void {
  if (Array.isArray(examples)) linked.examples = examples;
  if (typeof patternErrorMessage === "string") linked.patternErrorMessage = patternErrorMessage;
}

/** The validator skips a property of this name, but not a pattern for it. */
function exposeProto(linked: Schema): void {
  const hidden = Object.getOwnPropertyDescriptor(linked.properties ?? {}, "__proto__");
  if (hidden) linked.patternProperties = { ...(linked.patternProperties as Schema), "^__proto__$": hidden.value };
}

/** The validator nests each alternative in the one before, so a choice among thousands of constants must be an enum. */
function gatherConstants(alternatives: readonly unknown[]): readonly unknown[] {
  const constants = alternatives.map((one) => (isRecord(one) && Object.keys(one).length === 1 ? one.const : undefined));
  const areDistinctStrings =
    constants.every((one) => typeof one === "string") && new Set(constants).size === constants.length;
  return areDistinctStrings && constants.length > 1 ? [{ enum: constants }] : alternatives;
}

function enter({ dynamicAnchors }: Resource, scope: Scope): Scope {
  return [...dynamicAnchors.keys()].every((name) => scope.has(name)) ? scope : new Map([...dynamicAnchors, ...scope]);
}

class Linker {
  readonly origins: Map<unknown, Subschema> = new Map();
  /** The errors of all broken references, by their messages, so that one run lists all that is missing. */
  readonly broken: Map<string, Diagnostic> = new Map();
  private readonly targets: { schema: Subschema; scope: Scope }[] = [];
  private readonly numbers: Map<unknown, number[]> = new Map();

  constructor(private readonly references: References) {}

  linkAll(root: Subschema): Schema {
    const $ref = this.pointerTo(root, new Map());
    const $defs: Schema = {};
    // The list grows as references are met.
    for (const [number, { schema, scope }] of this.targets.entries()) $defs[number] = this.link(schema, scope);
    return { $ref, $defs };
  }

  private pointerTo(schema: Subschema, scope: Scope): string {
    const numbers = this.numbers.get(schema.data) ?? [];
    const isSame = (number: number): boolean => {
      const other = this.targets[number]?.scope;
      return other?.size === scope.size && [...scope].every(([name, { data }]) => other.get(name)?.data === data);
    };
    const number = numbers.find(isSame) ?? this.targets.push({ schema, scope }) - 1;
    if (!numbers.includes(number)) this.numbers.set(schema.data, [...numbers, number]);
    return `#/$defs/${number}`;
  }

  private link(schema: Subschema, outer: Scope): unknown {
    const { data, resource } = schema;
    if (!isRecord(data)) return data;
    refuseOtherFile(schema, Object.keys(data));
    const scope = enter(resource, outer);
    const linked: Schema = {};
    this.origins.set(linked, schema);
    for (const [keyword, value] of Object.entries(data)) {
      const shape = shapeOf(keyword, resource.draft);
      const inner = shape && this.references.resources.below(schema, keyword);
      if (!inner) continue;
      if (shape === "data")
        linked[keyword] = typeof value === "bigint" && !EXACT_KEYWORDS.includes(keyword) ? Number(value) : value;
      else if (shape === "schema" && !Array.isArray(value)) linked[keyword] = this.link(inner, scope);
      else linked[keyword] = this.linkEach(inner, scope, keyword === "anyOf" || keyword === "oneOf");
    }
    checkPattern(data.pattern, schema, "pattern");
    if ("pattern" in data) keepExplanations(linked, data);
    for (const key of Object.keys(data.patternProperties ?? {})) checkPattern(key, schema, "patternProperties", key);
    upgrade(linked, data, resource.draft);
    addMarks(linked);
    exposeProto(linked);

    const [first, ...others] = ["$ref", "$dynamicRef", "$recursiveRef"]
      .filter((keyword) => keyword in data)
      .flatMap((keyword) => this.follow(schema, keyword, data[keyword], scope) ?? []);
    if (first) linked.$ref = first;
    if (others.length > 0) linked.allOf = [linked.allOf ?? [], others.map(($ref) => ({ $ref }))].flat();
    return linked;
  }

  private linkEach(holder: Subschema, scope: Scope, isChoice: boolean): unknown {
    const { data } = holder;
    if (typeof data !== "object" || data === null) return data;
    const members = Object.keys(data).map((key) => {
      const member = this.references.resources.below(holder, key);
      return [key, member && this.link(member, scope)] as const;
    });
    const list = members.map(([, member]) => member);
    const linked = !Array.isArray(data) ? Object.fromEntries(members) : isChoice ? marked(gatherConstants(list)) : list;
    this.origins.set(linked, holder);
    return linked;
  }

  private follow(schema: Subschema, keyword: string, reference: unknown, scope: Scope): string | undefined {
    try {
      return this.pointerTo(this.targetOf(schema, keyword, reference, scope), scope);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      for (const found of error.diagnostics) if (!this.broken.has(found.message)) this.broken.set(found.message, found);
      return undefined;
    }
  }

  private targetOf(schema: Subschema, keyword: string, reference: unknown, scope: Scope): Subschema {
    const target = this.references.follow(schema, keyword, reference);
    if (!isRecord(target.data) && typeof target.data !== "boolean") {
      refuseSchema(schema, [keyword], "what this refers to is not a schema");
    }
    const name = String(reference).split("#")[1] ?? "";
    const isDynamic = keyword !== "$ref" && target.resource.dynamicAnchors.get(name)?.data === target.data;
    return (isDynamic && scope.get(name)) || target;
  }
}

/** @throws ConfigError for all the references that are broken, or for the first such pattern. */
export function link(root: Subschema, references: References): Linked {
  const linker = new Linker(references);
  const schema = linker.linkAll(root);
  if (linker.broken.size > 0) throw new ConfigError([...linker.broken.values()]);
  return { schema, origins: linker.origins };
}
