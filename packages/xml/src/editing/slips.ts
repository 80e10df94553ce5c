// Any path can be made in XML, so one that is slightly wrong adds something that no program reads.
// What has a span comes from a file, as in a merge, and is no slip.
import type { Entry, Node } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { isAttribute, nameOf } from "../names.js";
import { partsOf, textIn } from "../parts.js";

function entriesOf(elements: readonly Node[]): Entry[] {
  return elements.flatMap((node) => (node.kind === "map" ? node.entries : []));
}

function inPath(key: string): string {
  return isAttribute(key) ? `@${nameOf(key)}` : key;
}

/** `Version` for `@Version` is an easy slip, and so are the reverse and `@name` for `@android:name`. */
export function warnOfNamesakes(olds: readonly Node[], wanted: readonly Node[], report: Report): void {
  const known = new Map(entriesOf(olds).map((entry) => [entry.key, entry]));
  const added = entriesOf(wanted).filter(({ key, keySpan }) => !keySpan && !known.has(key));
  if (added.length === 0) return;
  const byBareName = new Map([...known].map(([key, entry]) => [nameOf(key).replace(/^(?!xmlns:).*:/, ""), entry]));
  for (const key of new Set(added.map(({ key }) => key))) {
    const other = byBareName.get(nameOf(key));
    if (!other) continue;
    const [kind, otherKind] = [key, other.key].map((each) => (isAttribute(each) ? "attribute" : "element"));
    const suggestion = `in a path, this ${otherKind} is ${inPath(other.key)}`;
    const message = `a new ${kind} ${nameOf(key)} is added, though the file has this ${otherKind} for that name`;
    report.warn("assumed", message, other.keySpan, { suggestion });
  }
}

/** A path that stops short, at `add[@key=Mode]` or `modules[]`, gives text to an element whose siblings have none. */
export function warnOfStrayText(name: string, olds: readonly Node[], wanted: readonly Node[], report: Report): void {
  const hasText = (node: Node): boolean => textIn(partsOf(node)) !== "";
  const [model] = olds;
  const last = model?.kind === "map" ? model.entries.at(-1) : undefined;
  if (!last || wanted.length < 2 || olds.some((node) => node.kind !== "map" || hasText(node))) return;
  // Where text takes the place of an element's children, the edit says so already.
  const added = wanted.filter((node) => node.kind === "map" || wanted.length > olds.length);
  if (!added.some((node) => hasText(node) && !partsOf(node).content?.span)) return;
  const suggestion = `a path to a value inside it goes on with a key, such as ${inPath(last.key)}`;
  report.warn(
    "assumed",
    `this gives text to <${name}>, though no other element of that name here has any`,
    model?.span,
    { suggestion },
  );
}
