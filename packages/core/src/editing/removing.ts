import type { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { isFilled, scalarNode } from "../model/tree.js";
import { isRepeatedKey, type Match, ownValueOf } from "../selecting/items.js";
import { toPattern } from "../selecting/pattern.js";
import { selectAll } from "../selecting/select.js";
import type { Recorder } from "./recorder.js";
import { reportGroups } from "./slips.js";

export interface Removal {
  readonly type: "remove";
  readonly path: Path | string;
  readonly ifPresent?: boolean;
}

/** Orders paths so that removing one never renumbers or takes away one that comes after it. */
function compareForRemoval(first: Path, second: Path): number {
  const depth = first.findIndex((step, index) => step !== second[index]);
  const [left, right] = [first[depth], second[depth]];
  if (left === undefined || right === undefined) return second.length - first.length;
  return left < right ? 1 : -1;
}

/** In a format without brackets, a path does not show whether it names one line or many. */
function reportWideRemoval({ path, node }: Match, format: Format, report: Report): void {
  if (!node || !isFilled(node) || typeof path.at(-1) !== "string") return;

  if (node.kind === "list" && isRepeatedKey(format, path, node) && node.items.length > 1) {
    const name = formatPath(path);
    const suggestion = `${name}[0] removes only the first, and ${name}[*] all without this warning`;
    const message = `this key is repeated; all ${node.items.length} of its values are removed`;
    report.warn("wider-change", message, node.span, { path, suggestion });
  } else if (node.kind === "map" && path.length > 1 && format.untyped && !format.traits.repeatsAnyKey) {
    const message = "this is a section, not a key; it is removed with all that it holds";
    report.warn("wider-change", message, node.span, { path });
  }
}

/** All of the paths speak of the tree as it is before the first of them is removed. */
export function removeAll(requests: readonly Removal[], format: Format, recorder: Recorder, report: Report): void {
  const { root, index } = recorder;
  const matches = requests
    .flatMap(({ path, ifPresent }) => selectAll(format, root, toPattern(path), { ifPresent, index, forEdit: true }))
    .map((match) => (format.traits.ownText ? match : ownValueOf(match, format)));
  reportGroups(matches, report);
  const distinct = new Map(matches.map((match) => [formatPath(match.path), match]));
  for (const match of [...distinct.values()].sort((a, b) => compareForRemoval(a.path, b.path))) {
    reportWideRemoval(match, format, report);
    const { path, isOwnText } = match;
    recorder.add(isOwnText ? { type: "set", path, value: scalarNode("string", "") } : { type: "remove", path });
  }
}
