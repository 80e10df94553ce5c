import type { Node, Path, ScalarNode } from "@confshift/core";
import { type FormatDefinition, Report, scalarNode, textOf } from "@confshift/core/format";
import { entryOf } from "@confshift/core/internal";
import type { Dialect, FlatKey } from "./dialect.js";
import { spliceFlat } from "./edit.js";
import { dottedKey, flatten, flattenNested } from "./flatten.js";
import { readFlat } from "./read.js";
import { bareKindOf } from "./values.js";
import { writeFlat } from "./write.js";

type Description = Pick<FormatDefinition, "name" | "fileNames" | "extension" | "dialects" | "traits" | "resolvePath">;

export type FlatDefinition = FormatDefinition & Required<Pick<FormatDefinition, "splice">>;

/** Without sections, a whole path is one key: the one that the file has, or else the one that would be written. */
function resolveFlatPath(root: Node, path: Path, flatKey: FlatKey): Path {
  if (path.length === 0) return path;
  const asTyped = dottedKey(path);
  return [entryOf(root, asTyped) ? asTyped : flatKey(path, scalarNode("string", ""), path.length > 1)];
}

/** A value that replaces a bare word is bare too, and so needs no quotes or hint to stay a string. */
function readLike(text: string, like: ScalarNode | undefined, dialect: Dialect): ScalarNode | undefined {
  const kind = bareKindOf(text, dialect);
  if (!like || kind === "string") return undefined;
  const isQuoted = !dialect.needsStringHint && like.span !== undefined && /^["'`]/.test(textOf(like.span));
  return isQuoted ? undefined : scalarNode(kind, text);
}

/** The reader, writer and editor of a flat format. */
export function flatDefinition(dialect: Dialect, { traits, resolvePath, ...names }: Description): FlatDefinition {
  const { title, commentMarker, flatKey } = dialect;
  const inOwnSpelling =
    flatKey && ((root: Node): Node => (root.kind === "map" ? flatten(root, flatKey, title, new Report()) : root));
  return {
    ...names,
    title,
    untyped: true,
    traits: { commentMarker, inOwnSpelling, readLiteral: (text, like) => readLike(text, like, dialect), ...traits },
    read: (source, report, options) => readFlat(source, dialect, report, options.types),
    write: (document, report, options) => writeFlat(document, dialect, report, options),
    splice: (plan, report, options) => spliceFlat(plan, dialect, report, options),
    readsBackAs:
      flatKey &&
      ((root) =>
        root.kind === "map" ? { ...root, entries: flattenNested(root.entries, flatKey, title, new Report()) } : root),
    resolvePath: resolvePath ?? (flatKey && ((root, path) => resolveFlatPath(root, path, flatKey))),
  };
}
