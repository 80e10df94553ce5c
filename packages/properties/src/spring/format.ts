import type { Node, Path } from "@confshift/core";
import { type FormatDefinition, mapNode, refuse } from "@confshift/core/format";
import { isStream } from "@confshift/core/internal";
import { splitAtCommas } from "@confshift/flat/internal";
import { FILE_NAMES } from "./detection.js";
import { documentDefinition } from "./dialect.js";
import { readsBackAs, splice } from "./edit.js";
import { withListsSpelledOut } from "./nest.js";
import { read } from "./read.js";
import { write } from "./write.js";

export function springDefinition(): FormatDefinition {
  const single = documentDefinition();
  const { nested, inOwnSpelling } = single.traits ?? {};
  const keyIn = (document: Node | undefined, path: Path): Path =>
    single.resolvePath?.(document ?? mapNode([]), path) ?? path;

  /** A path that names no document means the first, whose values hold under every profile. */
  function resolvePath(root: Node, path: Path): Path {
    const [first, ...rest] = path;
    if (first === undefined) return path;
    if (isStream(root)) {
      const [index, key] = typeof first === "number" ? [first, rest] : [0, path];
      return [index, ...keyIn(root.items.at(index), key)];
    }
    if (typeof first === "number" && first > 0) refuse("key-not-found", "this file has only one document", root.span);
    return keyIn(root, typeof first === "number" ? rest : path);
  }

  return {
    ...single,
    fileNames: FILE_NAMES,
    read,
    write,
    splice,
    readsBackAs,
    resolvePath,
    traits: {
      ...single.traits,
      readings: { list: splitAtCommas },
      nested: nested && ((root, report) => nested(withListsSpelledOut(root, report), report)),
      inOwnSpelling:
        inOwnSpelling &&
        ((root, types) =>
          isStream(root)
            ? { ...root, items: root.items.map((item) => inOwnSpelling(item, types)) }
            : inOwnSpelling(root, types)),
    },
  };
}
