import type { Format, Node, Path } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { isStream } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Value } from "../reading/value.js";
import { guideTo } from "../standard/guides.js";
import { complaintsOf } from "../standard/issues.js";
import { diagnose } from "./diagnose.js";
import { reread } from "./reread.js";

/** Each round reads one more level of values again, so only a very odd schema comes near this. */
const MOST_ROUNDS = 32;

type Verdict = StandardSchemaV1.Result<unknown>;

/** A check that pauses at each answer of the schema. `run` passes the answer back, and `runAsync` awaits it first. */
export type SchemaSteps<Result> = Generator<Verdict | Promise<Verdict>, Result, Verdict>;

export interface Part {
  readonly root: Node;
  readonly path: Path;
}

/** The documents of a file. A stream's empty ones, such as a last `---` leaves, count only where there is no other. */
export function documentsOf(root: Node): Part[] {
  if (!isStream(root)) return [{ root, path: [] }];
  const isEmpty = ({ kind, span }: Node): boolean => kind === "null" && span?.start === span?.end;
  const parts = root.items.map((item, index) => ({ root: item, path: [index] }));
  const filled = parts.filter((part) => !isEmpty(part.root));
  return filled.length > 0 ? filled : parts.slice(0, 1);
}

/** Gives the schema's output for one document, or adds its errors to the report. */
export function* checkDocument(
  part: Part,
  format: Format,
  schema: StandardSchemaV1,
  report: Report,
): SchemaSteps<unknown> {
  const root = new Value({ ...part, format, guide: () => guideTo(schema) });
  for (let round = 1; ; round++) {
    const data = root.data();
    const verdict = yield schema["~standard"].validate(data);
    if (!verdict.issues) return verdict.value;
    const complaints = complaintsOf(verdict, data);
    if (round < MOST_ROUNDS && reread(complaints, root)) continue;
    report.addAll(diagnose(complaints, root));
    return undefined;
  }
}
