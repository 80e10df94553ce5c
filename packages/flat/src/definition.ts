import type { Node, Path, ScalarNode } from "@confshift/core";
import {
  type EditPlan,
  type FormatDefinition,
  isScalar,
  Report,
  refuse,
  scalarNode,
  textOf,
} from "@confshift/core/format";
import { entryOf } from "@confshift/core/internal";
import type { Dialect, FlatKey } from "./dialect.js";
import { spliceFlat } from "./edit.js";
import { dottedKey, flatten, flattenNested, flattenToPaths } from "./flatten.js";
import { type KeySyntax, nestKeys } from "./nest.js";
import { readFlat } from "./read.js";
import { bareKindOf } from "./values.js";
import { writeFlat } from "./write.js";

interface Description
  extends Pick<FormatDefinition, "name" | "fileNames" | "extension" | "dialects" | "traits" | "resolvePath"> {
  /** For a format whose keys stand for paths. */
  readonly keySyntax?: KeySyntax;
  /** The program itself takes a key for its path, so a tree loses nothing by being written flat. */
  readonly readsPaths?: boolean;
}

export type FlatDefinition = FormatDefinition & Required<Pick<FormatDefinition, "splice">>;

/** Without sections, a whole path is one key: the one that the file has, or else the one that would be written. */
function resolveFlatPath(root: Node, path: Path, flatKey: FlatKey): Path {
  if (path.length === 0) return path;
  const asTyped = dottedKey(path);
  return [entryOf(root, asTyped) ? asTyped : flatKey(path, scalarNode("string", ""), path.length > 1)];
}

/** The file has a list or map only as its flat keys, so a new one can neither replace it nor be added to it. */
function refuseTakenKeys({ wanted }: EditPlan, flatKey: FlatKey, title: string): void {
  const containers = wanted.kind === "map" ? wanted.entries.filter(({ value }) => !isScalar(value)) : [];
  const keys = new Set(flattenNested(containers, flatKey, title, new Report()).map(({ key }) => key));
  const taken = wanted.kind === "map" && wanted.entries.find(({ key, value }) => isScalar(value) && keys.has(key));
  if (!taken) return;
  const advice = "each value has a key of its own here; set them one by one, and give an item its number";
  refuse("edit-refused", `this edit would write the key ${taken.key} a second time`, taken.keySpan, advice);
}

/** A value that replaces a bare word is bare too, and so needs no quotes or hint to stay a string. */
function readLike(text: string, like: ScalarNode | undefined, dialect: Dialect): ScalarNode | undefined {
  const kind = bareKindOf(text, dialect);
  if (!like || kind === "string") return undefined;
  const isQuoted = !dialect.needsStringHint && like.span !== undefined && /^["'`]/.test(textOf(like.span));
  return isQuoted ? undefined : scalarNode(kind, text);
}

/** The reader, writer and editor of a flat format. */
export function flatDefinition(dialect: Dialect, description: Description): FlatDefinition {
  const { traits, resolvePath, keySyntax, readsPaths, ...names } = description;
  const { title, commentMarker, flatKey } = dialect;
  const inOwnSpelling =
    flatKey && ((root: Node): Node => (root.kind === "map" ? flatten(root, flatKey, title, new Report()) : root));
  return {
    ...names,
    title,
    untyped: true,
    traits: {
      commentMarker,
      inOwnSpelling,
      nested: keySyntax && ((root) => nestKeys(root, keySyntax)),
      readLiteral: (text, like) => readLike(text, like, dialect),
      ...traits,
    },
    read: (source, report, options) => readFlat(source, dialect, report, options.types),
    write(document, report, options) {
      const { root } = document;
      const flat = readsPaths && flatKey && root.kind === "map" ? flattenToPaths(root, flatKey, report) : root;
      return writeFlat({ ...document, root: flat }, dialect, report, options);
    },
    splice(plan, report, options) {
      if (flatKey) refuseTakenKeys(plan, flatKey, title);
      return spliceFlat(plan, dialect, report, options);
    },
    readsBackAs:
      flatKey &&
      ((root) =>
        root.kind === "map" ? { ...root, entries: flattenNested(root.entries, flatKey, title, new Report()) } : root),
    resolvePath: resolvePath ?? (flatKey && ((root, path) => resolveFlatPath(root, path, flatKey))),
  };
}
