// A tag such as `!Ref` or `!reference` stands for a value that only the file's program can work out.
import type { Report } from "@confshift/core/format";
import type { Value } from "../reading/value.js";
import type { Complaint } from "./complaint.js";
import { placed } from "./diagnose.js";

/** YAML's own tags start with `!!`, and a lone `!` only makes text. */
function isResolvedByProgram({ written }: Value): boolean {
  return /^![^!]/.test(written.tag ?? "");
}

/** The outermost tagged value that a complaint is about or within. A key is not part of its value. */
function taggedValueOf({ path, about }: Complaint, root: Value): Value | undefined {
  let tagged: Value | undefined;
  let value: Value | undefined = root.find(about ? path.slice(0, -1) : path).value;
  for (; value; value = value.place?.parent) if (isResolvedByProgram(value)) tagged = value;
  return tagged;
}

/** Leaves out the complaints about tagged values, and those of a choice that only such values fail. Notes that it did. */
export function withoutTagged(all: readonly Complaint[], root: Value, report: Report): Complaint[] {
  const skipped = new Set<Value>();
  const keep = (complaints: readonly Complaint[]): Complaint[] =>
    complaints.flatMap((complaint) => {
      const tagged = taggedValueOf(complaint, root);
      if (tagged) skipped.add(tagged);
      if (tagged || !complaint.branches) return tagged ? [] : [complaint];
      const branches = complaint.branches.filter((branch) => branch.length > 0).map(keep);
      return branches.some((branch) => branch.length === 0) ? [] : [{ ...complaint, branches }];
    });
  const kept = keep(all);
  const [first] = [...skipped].sort((a, b) => (a.written.span?.start ?? 0) - (b.written.span?.start ?? 0));
  if (!first) return kept;
  const others = skipped.size > 1 ? `, like ${skipped.size - 1} more with a tag` : "";
  const message = `only the file's program knows what ${first.written.tag} gives, so this value is not validated${others}`;
  report.add(placed({ code: "schema-skipped", severity: "note", message }, first));
  return kept;
}
