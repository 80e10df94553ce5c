import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import type { Node } from "../model/tree.js";
import { KUBERNETES_MAPS } from "../shapes.js";
import type { KnownMap } from "../traits/editing.js";

/** What is known of the map that holds the last key of `path`. */
export function knownMapOf({ untyped, traits }: Format, root: Node, path: Path): KnownMap | undefined {
  const last = path.at(-1);
  if (typeof last !== "string") return undefined;
  const [fileName, mapPath] = [root.span?.source.name ?? "", formatPath(path.slice(0, -1))];
  const standsBeside = (kind: RegExp): boolean => {
    const node = descend(root, [...path.slice(0, -2), "kind"]);
    return node?.kind === "string" && kind.test(node.text);
  };
  return [...(traits.knownMaps ?? []), ...KUBERNETES_MAPS].find(
    ({ file, map, key, kind }) =>
      map.test(mapPath) &&
      (file?.test(fileName) ?? !untyped) &&
      (key?.test(last) ?? true) &&
      (!kind || standsBeside(kind)),
  );
}
