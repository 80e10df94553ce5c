// The validator's errors, in confshift's words. No message repeats a value of the file, which may be a secret.

import type { Path } from "@confshift/core";
import { counted, stepsOfPointer } from "@confshift/core/internal";
import type { ErrorObject } from "ajv/dist/2020.js";
import { type Complaint, oneOf, spell } from "../checking/complaint.js";
import { isAmong, isRecord, TYPE_NAMES, typeOfData, type ValueType } from "../reading/value-types.js";
import { describeFormat, describeSchema, describeString, fitsStringRules, matching } from "./describe.js";
import { shapeOf } from "./drafts.js";
import { repeatsIn } from "./exact.js";
import { unmarkedIndex } from "./marks.js";
import { patternInWords } from "./pattern-words.js";

function expectationOf({ keyword, schema, parentSchema, params }: ErrorObject): string | undefined {
  const bound = keyword.startsWith("min") ? "at least" : "at most";
  switch (keyword) {
    case "minimum":
    case "maximum":
      return `a number of ${bound} ${schema}`;
    case "exclusiveMinimum":
      return `a number above ${schema}`;
    case "exclusiveMaximum":
      return `a number below ${schema}`;
    case "multipleOf":
      return `a multiple of ${schema}`;
    case "minLength":
    case "maxLength":
      return `a string of ${bound} ${counted(Number(schema), "character")}`;
    case "minItems":
    case "maxItems":
      return `a list of ${bound} ${counted(Number(schema), "item")}`;
    case "items":
    case "unevaluatedItems":
      return `a list of at most ${counted(params.limit, "item")}`;
    case "minProperties":
    case "maxProperties":
      return `a map of ${bound} ${counted(Number(schema), "key")}`;
    case "format":
      return describeFormat(String(schema));
    case "contains": {
      const { contains, minContains, maxContains } = parentSchema ?? {};
      const holding = (minContains ?? maxContains) !== undefined ? undefined : describeSchema({ contains });
      if (holding) return holding;
      const most = params.maxContains === undefined ? "" : ` and at most ${params.maxContains}`;
      return `a list with at least ${params.minContains}${most} of the items that the schema's "contains" describes`;
    }
    default:
      return undefined;
  }
}

/** The keys that a schema demands, and what it says of the last one's value. Undefined if it says more than that. */
function demandOf(schema: unknown): { keys: string[]; value?: string } | undefined {
  if (!isRecord(schema)) return undefined;
  const { required, properties = {}, type: _, ...others } = schema;
  if (!Array.isArray(required) || required.length === 0 || Object.keys(others).length > 0) return undefined;
  const [rule, another] = Object.entries(Object(properties)).filter(([, inner]) => !allowsAll(inner));
  if (!rule) return { keys: required };
  const value = !another && required.includes(rule[0]) ? describeSchema(rule[1]) : undefined;
  return value ? { keys: [...required.filter((key) => key !== rule[0]), rule[0]], value } : undefined;
}

function allowsAll(schema: unknown): boolean {
  return !isRecord(schema) ? schema === true : Object.keys(schema).length === 0;
}

/** The key whose presence makes the failed rule apply. */
function triggerOf({ schemaPath }: ErrorObject): string | undefined {
  const steps = stepsOfPointer(schemaPath);
  for (let at = 0; at < steps.length; at++) {
    const keyword = steps[at] ?? "";
    if (keyword === "dependencies" || keyword === "dependentSchemas") return steps[at + 1];
    // The next step is a name, which may be spelled like a keyword.
    if (shapeOf(keyword) === "map") at++;
  }
  return undefined;
}

function forbidden(path: Path, error: ErrorObject): Complaint {
  const { schema, data } = error;
  const demand = isRecord(data) ? demandOf(schema) : undefined;
  const last = demand?.keys.at(-1);
  if (demand && last !== undefined) {
    const others = [triggerOf(error) ?? last, ...demand.keys].filter((key) => key !== last).map(spell);
    const where = others.length > 0 ? `with ${oneOf(others, "and")}` : "here";
    const message = `${demand.value ?? "this key"} is not allowed ${where}`;
    return { path: [...path, last], about: demand.value ? undefined : "key", message };
  }
  if ((schema === false || allowsAll(schema)) && typeof path.at(-1) === "string")
    return { path, about: "key", message: "this key is not allowed here" };
  return { path, message: "this value is not allowed here" };
}

function ambiguity(path: Path, { schema, params }: ErrorObject): Complaint {
  const passing: number[] = [params.passingSchemas].flat(Number.POSITIVE_INFINITY);
  const required = passing.map((index): unknown[] => {
    const alternative = (schema as unknown[])[index];
    return isRecord(alternative) && Array.isArray(alternative.required) ? alternative.required : [];
  });
  const keys = required.map((own) => own.find((key) => !required.every((other) => other.includes(key))));
  if (keys.every((key) => key !== undefined)) {
    const names = passing.map((index, at) => {
      const demand = demandOf((schema as unknown[])[index]);
      return spell(keys[at]) + (demand?.value && demand.keys.at(-1) === keys[at] ? ` (as ${demand.value})` : "");
    });
    return { path, message: `only one of the keys ${names.join(" and ")} may be given` };
  }
  const numbers = passing.map((index) => unmarkedIndex(index) + 1).join(" and ");
  return { path, message: `this fits the schema's alternatives ${numbers}, and must fit only one` };
}

function mismatch(path: Path, data: unknown, types: readonly ValueType[], expected: readonly string[]): Complaint {
  const found = isAmong(typeOfData(data), types) ? undefined : typeOfData(data);
  const message = `expected ${oneOf(expected)}${found ? `, found ${TYPE_NAMES[found]}` : ""}`;
  return { path, message, types, found, expected };
}

/** Where the schema has rules for a string, not every string would do. */
function wrongType(path: Path, error: ErrorObject): Complaint {
  const { schema, data, parentSchema = {} } = error;
  const types = [schema].flat() as ValueType[];
  const names = types.map((type) => (type === "string" && describeString(parentSchema)) || TYPE_NAMES[type]);
  const takesText = (text: string): boolean => types.includes("string") && fitsStringRules(parentSchema, text);
  const trigger = triggerOf(error);
  const advice = trigger === undefined ? undefined : `the schema asks for this because ${spell(trigger)} is given`;
  return { ...mismatch(path, data, types, names), takesText, advice };
}

function unmatched(path: Path, { schema, parentSchema = {} }: ErrorObject): Complaint {
  const pattern = String(schema);
  const expected = describeString(parentSchema) ?? matching(pattern);
  // An example does not show the whole rule.
  const rule =
    patternInWords(pattern) || expected === matching(pattern) ? undefined : `it must be ${matching(pattern)}`;
  return {
    path,
    message: `expected ${expected}`,
    expected: [expected],
    advice: parentSchema.patternErrorMessage ?? rule,
  };
}

/** A key that the schema does not take. Where it takes keys by their form alone, the form is what is wrong. */
export function strayKey(path: Path, { keyword, parentSchema = {} }: ErrorObject, isDeclared: boolean): Complaint {
  const { properties = {}, patternProperties = {}, required } = parentSchema;
  const forms = Object.entries(patternProperties).flatMap(([pattern, inner]) =>
    inner === false ? [] : (patternInWords(pattern) ?? matching(pattern)),
  );
  const rule = forms.length > 0 ? `must be ${oneOf(forms)}` : undefined;
  const isByForm = rule && keyword === "additionalProperties" && Object.keys(properties).length === 0;
  const message = isByForm ? `the key ${rule}` : `unknown key ${spell(path.at(-1))}`;
  const advice = rule && !isByForm ? `a key that the schema does not name ${rule}` : undefined;
  return { path, about: "unknown-key", message, advice, isDeclared, required };
}

/** What the complaints about a key's name come to, moved from the map to the key. */
export function aboutName(complaints: readonly Complaint[], path: Path): Complaint[] {
  return complaints.map(({ values, expected }) => ({
    path,
    about: values ? "unknown-key" : "key",
    message: expected ? `the key must be ${oneOf(expected)}` : "this key is not allowed here",
    values,
  }));
}

export function translate(path: Path, error: ErrorObject): Complaint[] {
  const { keyword, schema, params, data } = error;
  switch (keyword) {
    case "if":
      // The errors of `then` or `else` have said what is wrong.
      return [];
    case "type":
      return [wrongType(path, error)];
    case "pattern":
      return [unmatched(path, error)];
    case "const":
    case "enum": {
      const values = keyword === "const" ? [schema] : (schema as unknown[]);
      return [{ ...mismatch(path, data, values.map(typeOfData), values.map(spell)), values }];
    }
    case "required":
    case "dependencies":
    case "dependentRequired": {
      const reason = keyword === "required" ? "" : `, which ${spell(params.property)} needs,`;
      return [
        {
          path,
          missingKey: params.missingProperty,
          message: `the key ${spell(params.missingProperty)}${reason} is missing`,
        },
      ];
    }
    case "uniqueItems":
      return repeatsIn(data as unknown[]).map((at) => ({
        path: [...path, at],
        message: "this item is in the list already",
      }));
    case "oneOf":
      return [ambiguity(path, error)];
    case "not":
    case "false schema":
      return [forbidden(path, error)];
    default: {
      const expected = expectationOf(error);
      return [
        expected
          ? { path, message: `expected ${expected}`, expected: [expected] }
          : { path, message: error.message ?? keyword },
      ];
    }
  }
}
