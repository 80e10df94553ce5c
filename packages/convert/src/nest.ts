import type { Entry, Format, Node, Path } from "@confshift/core";
import { excerpt, isScalar, mapNode, option, Report } from "@confshift/core/format";
import { isStream, respellPath } from "@confshift/core/internal";
import type { Loaded } from "./input.js";
import { BUILT_IN } from "./list.js";

/** A path finds in the nested tree what it found in the flat one, where it may leave out the first document's number. */
function nestedLookup(root: Node, path: Path): Path {
  return respellPath(root, isStream(root) && typeof path[0] === "string" ? [0, ...path] : path);
}

/** The input with its flat keys made a tree. A format that has no rule for them has its keys split at their dots. */
export function withKeysNested({ source, format, document }: Loaded, report: Report): Loaded {
  const nested = format.traits.nested ?? BUILT_IN.properties.traits.nested;
  return {
    source,
    format: format.traits.nested ? { ...format, resolvePath: nestedLookup } : format,
    document: { ...document, root: nested?.(document.root, report) ?? document.root },
  };
}

/** Names the option, where a flat file has keys that stand for paths and the output could hold a tree. */
export function noteFlatKeys({ format, document }: Loaded, to: Format, report: Report): void {
  const { nested } = format.traits;
  if (!nested || to.traits.nested) return;
  const isPath = (entry: Entry): boolean => {
    const tree = /[.[]|__/.test(entry.key)
      ? new Report().attempt(() => nested(mapNode([entry]), new Report()))
      : undefined;
    return tree?.kind === "map" && !tree.entries.every(({ value }) => isScalar(value));
  };
  const first = isStream(document.root) ? document.root.items[0] : document.root;
  const entry = first?.kind === "map" ? first.entries.find(isPath) : undefined;
  if (!entry) return;
  const suggestion = [option("nest", true), " makes a tree of such keys"];
  report.note("flat-keys", `${excerpt(entry.key)} stays one key`, entry.keySpan, { suggestion, frameless: true });
}
