import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { mended } from "./mend.js";
import { validatorOf } from "./validator.js";

const SCHEMA = {
  items: { $ref: "#/$defs/port" },
  anyOf: [{ properties: { a: true } }, { properties: { b: true } }],
  unevaluatedProperties: false,
  $defs: { port: { type: "integer" } },
};

function generatedCode() {
  let all = "";
  const process = (code) => {
    all += code;
    return code;
  };
  const options = { allErrors: true, strict: false, meta: false, validateSchema: false, inlineRefs: false };
  new Ajv2020({ ...options, code: { optimize: false, process } }).compile(SCHEMA);
  return all;
}

// Where one of these fails after an update of ajv, its code has changed: fit the patch to it, or drop the patch.
test.for([
  { fault: "copies the errors", pattern: /\.concat\(/ },
  { fault: "notes evaluated keys in an object with a prototype", pattern: /props\d+ (?:=|\|\|) \{\}/ },
])("ajv's code still $fault, and the patch takes that out", ({ pattern }) => {
  expect(generatedCode()).toMatch(pattern);
  expect(mended(generatedCode())).not.toMatch(pattern);
});

test("a failing reference does not copy the errors before it", () => {
  const validate = validatorOf(SCHEMA);
  const concat = vi.spyOn(Array.prototype, "concat");
  onTestFinished(() => concat.mockRestore());
  const complaints = validate(Array(200).fill("x"));
  const copied = concat.mock.contexts.reduce((sum, list) => sum + list.length, 0);
  expect(complaints).toHaveLength(200);
  expect(copied).toBeLessThan(200);
});

test("a key named constructor does not count as evaluated", () => {
  expect(validatorOf(SCHEMA)({ a: 1, constructor: 1 })).toHaveLength(1);
});

test("the schema's own text is not patched", () => {
  const text = "vErrors.concat(props0 = {})";
  expect(validatorOf({ const: text })(text)).toBeUndefined();
});
