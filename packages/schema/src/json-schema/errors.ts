import type { Path } from "@confshift/core";
import { stepsOfPointer } from "@confshift/core/internal";
import type { ErrorObject } from "ajv/dist/2020.js";
import { explain } from "../checking/alternatives.js";
import type { Complaint } from "../checking/complaint.js";
import type { Guide } from "../reading/guide.js";
import { ALTERNATIVE, SOUGHT } from "./marks.js";
import { aboutName, strayKey, translate } from "./messages.js";

function pathOf({ instancePath }: ErrorObject, root: unknown): Path {
  let data = root;
  return stepsOfPointer(instancePath).map((step) => {
    const isIndex = Array.isArray(data);
    data = Reflect.get(Object(data), step);
    return isIndex ? Number(step) : step;
  });
}

/** A subschema that fails leaves all its keys unevaluated, though the schema knows them. */
function hasFailedBelow(path: Path, earlier: readonly Complaint[]): boolean {
  const cause = earlier.findLast(({ about, path: at }) => about !== "unknown-key" || at.length !== path.length + 1);
  return cause !== undefined && path.every((step, index) => step === cause.path[index]);
}

/** Rebuilds the nesting of alternatives from the marks among the errors. */
export function complaintsIn(errors: readonly ErrorObject[], data: unknown, guide: Guide): Complaint[] {
  const all: Complaint[] = [];
  const openChoices: Complaint[][][] = [];
  const current = (): Complaint[] => openChoices.at(-1)?.at(-1) ?? all;
  for (const error of errors) {
    const { keyword, schema, parentSchema, params } = error;
    if (keyword === ALTERNATIVE) {
      if (schema === 0) openChoices.push([]);
      openChoices.at(-1)?.push([]);
      continue;
    }
    const path = pathOf(error, data);
    const branches = keyword === "anyOf" || keyword === "oneOf" ? openChoices.pop() : undefined;
    if (branches && !params.passingSchemas) {
      current().push({ path, branches, message: "this fits none of the schema's alternatives" });
    } else if (keyword === "propertyNames") {
      const causes = explain(current().splice(-1));
      current().push(...aboutName(causes, [...path, params.propertyName]));
    } else if (keyword === "additionalProperties" || keyword === "unevaluatedProperties") {
      const key: string = params.additionalProperty ?? params.unevaluatedProperty;
      const isDeclared = path.reduce((outer: Guide, step) => outer.child(step), guide).keys.has(key);
      const isSideEffect = keyword === "unevaluatedProperties" && isDeclared && hasFailedBelow(path, current());
      if (!isSideEffect) current().push(strayKey([...path, key], error, isDeclared));
    } else if (!parentSchema?.[SOUGHT]) {
      for (const complaint of translate(path, error)) current().push(complaint);
    }
  }
  return all;
}
