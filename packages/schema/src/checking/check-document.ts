import { ConfigError, type Diagnostic, type Node, type Path } from "@confshift/core";
import { isScalar, type Report } from "@confshift/core/format";
import { isStream } from "@confshift/core/internal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { SlowMatch } from "../reading/patterns.js";
import { type Subject, Value } from "../reading/value.js";
import { guideTo } from "../standard/guides.js";
import { complaintsOf } from "../standard/issues.js";
import { diagnose, placed } from "./diagnose.js";
import { reread } from "./reread.js";
import { withoutTagged } from "./tagged.js";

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

function* judge(root: Value, schema: StandardSchemaV1, report: Report, skipsTagged: boolean): SchemaSteps<unknown> {
  for (let round = 1; ; round++) {
    const data = root.data();
    const verdict = yield schema["~standard"].validate(data);
    if (!verdict.issues) return verdict.value;
    const complaints = complaintsOf(verdict, data);
    if (round < MOST_ROUNDS && reread(complaints, root)) continue;
    const blamed = skipsTagged ? withoutTagged(complaints, root, report) : complaints;
    report.addAll(diagnose(blamed, root, !("complaints" in verdict)));
    return undefined;
  }
}

/** Puts the error of a match that was given up at the first key or value that has its text. */
function locateSlowMatch({ diagnostics, text }: SlowMatch, subject: Subject): Diagnostic[] {
  // A guide would run the pattern again.
  const root = new Value({ ...subject, guide: () => undefined });
  const isKey = ({ place }: Value): boolean => place?.step === text;
  const value = [...root.descendants()].find((one) => isKey(one) || (isScalar(one.node) && one.node.text === text));
  return diagnostics.map((error) => placed(error, value ?? root, value && isKey(value)));
}

export interface Checked {
  /** The schema's output; undefined where it gave none. */
  readonly output: unknown;
  /** The values as they were read in the end. */
  readonly root: Value;
}

/**
 * Adds the errors of one document to the report. With `skipsTagged`, a value whose tag its program resolves is not
 * blamed; there may then be neither an error nor an output.
 */
export function* checkDocument(
  document: Omit<Subject, "guide">,
  schema: StandardSchemaV1,
  report: Report,
  { skipsTagged = false } = {},
): SchemaSteps<Checked> {
  const subject = { ...document, guide: () => guideTo(schema) };
  const root = new Value(subject);
  try {
    return { root, output: yield* judge(root, schema, report, skipsTagged) };
  } catch (error) {
    throw error instanceof SlowMatch ? new ConfigError(locateSlowMatch(error, subject)) : error;
  }
}
