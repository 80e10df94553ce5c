import type { Format } from "@confshift/core";
import { hasTigTree, resolveInTigTree } from "@confshift/tig/internal";

/** A format with the rules of the tig tree, for the files in which it holds one. */
export function withTigTree(format: Format): Format {
  return {
    ...format,
    resolvePath: (root, path) => resolveInTigTree(root, format.resolvePath(root, path)),
    stringify(document, options) {
      // tig's values have commas of their own, and people add such values to the file later.
      const forTig = { ...options, commasAreText: true };
      return format.stringify(document, hasTigTree(document?.root) ? forTig : options);
    },
  };
}
