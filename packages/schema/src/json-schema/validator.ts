import { refuse } from "@confshift/core/format";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { explain } from "../checking/alternatives.js";
import type { Complaint } from "../checking/complaint.js";
import { Guide } from "../reading/guide.js";
import { compilePattern, Matcher } from "../reading/patterns.js";
import type { OwnFailure } from "../standard/issues.js";
import { complaintsIn } from "./errors.js";
import { EXACT_KEYWORDS, exactKeyword, withSubstitutes } from "./exact.js";
import { ALTERNATIVE } from "./marks.js";
import { mended } from "./mend.js";

/** Gives the complaints about some data; undefined if it is valid. */
export type Validator = (data: unknown) => Complaint[] | undefined;

function compile(schema: object, matcher: Matcher): ValidateFunction {
  // The validator tells patterns apart by their text.
  const regExp = (pattern: string) => ({
    test: matcher.testOf(compilePattern(pattern)),
    toString: () => `/${pattern}/`,
  });
  const formats = Object.entries(fullFormats).map(([name, rule]) => [
    name,
    rule instanceof RegExp ? matcher.testOf(rule) : rule,
  ]);
  const ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    formats: Object.fromEntries(formats),
    // A schema is compiled for one run, so a quick compilation counts for more than quick code.
    inlineRefs: false,
    code: {
      optimize: false,
      process: mended,
      regExp: Object.assign(regExp, { code: "" }),
    },
  });
  for (const keyword of EXACT_KEYWORDS) ajv.removeKeyword(keyword).addKeyword(exactKeyword(keyword));
  ajv.addKeyword({ keyword: ALTERNATIVE, code: (context) => context.fail() });
  return ajv.compile(schema);
}

function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return refuse("invalid-schema", "the schema refers to itself without end, or is nested too deeply");
  }
}

/** Compiles a linked schema. */
export function validatorOf(schema: object): Validator {
  const matcher = new Matcher();
  const validate = withinStack(() => compile(schema, matcher));
  const guide = new Guide(schema);
  return (real) => {
    // The exact keywords find a number's real value through what holds it, so the root needs a holder too.
    const holder = withSubstitutes([real]) as unknown[];
    const [data] = holder;
    const context = () => ({
      instancePath: "",
      parentData: holder,
      parentDataProperty: 0,
      rootData: holder,
      dynamicAnchors: {},
    });
    const isValid = withinStack(() => matcher.settle(() => validate(data, context())));
    return isValid ? undefined : complaintsIn(validate.errors ?? [], data, guide);
  };
}

export function asStandardSchema<Output>(schema: Record<string, unknown>): StandardSchemaV1<unknown, Output> {
  const validator = validatorOf(schema);
  const standard: StandardSchemaV1.Props<unknown, Output> & StandardJSONSchemaV1.Props<unknown, Output> = {
    version: 1,
    vendor: "confshift",
    validate(data): StandardSchemaV1.SuccessResult<Output> | OwnFailure {
      const complaints = validator(data);
      if (!complaints) return { value: data as Output };
      return { complaints, issues: explain(complaints).map(({ message, path }) => ({ message, path })) };
    },
    jsonSchema: { input: () => schema, output: () => schema },
  };
  return { "~standard": standard };
}
