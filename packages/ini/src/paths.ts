import type { Node, Path } from "@confshift/core";
import { descend, respellPath } from "@confshift/core/internal";

type SameKey = (found: string, wanted: string, depth: number) => boolean;

export function keysIgnoreCase(found: string, wanted: string, depth: number): boolean {
  return depth > 0 && found.toLowerCase() === wanted.toLowerCase();
}

/** The keys at the start of a path, and the steps from its first index on. */
export function leadingKeys(path: Path): [keys: string[], rest: Path] {
  const index = path.findIndex((step) => typeof step === "number");
  return [path.slice(0, index < 0 ? undefined : index).map(String), index < 0 ? [] : path.slice(index)];
}

function hasDottedKey(section: Node | undefined): boolean {
  return section?.kind === "map" && section.entries.some(({ key }) => key.includes("."));
}

/** Each way to part the keys into a section and a key, the shortest section first. */
function splitsOf(root: Node, keys: readonly string[], sameKey: SameKey | undefined): Path[] {
  return keys
    .slice(1)
    .map((_, at) => respellPath(root, [keys.slice(0, at + 1).join("."), keys.slice(at + 1).join(".")], sameKey));
}

/**
 * For programs that know only a section and a key, the further names of a path belong to one of the two. A key that
 * the file has decides, and otherwise `choose`.
 */
function sectionAndKey(
  root: Node,
  given: Path,
  sameKey: SameKey | undefined,
  choose: (splits: Path[]) => Path | undefined,
): Path {
  const path = respellPath(root, given, sameKey);
  const [keys, rest] = leadingKeys(path);
  if (keys.length <= 2 || descend(root, keys.slice(0, 2))?.kind === "map") return path;
  const splits = splitsOf(root, keys, sameKey);
  return [...(splits.find((split) => descend(root, split)) ?? choose(splits) ?? keys), ...rest];
}

/** For a program whose sections have dots, as `[options.extras_require]` and `[*.md]` do. */
export function dotsInSection(root: Node, path: Path, sameKey?: SameKey): Path {
  return sectionAndKey(root, path, sameKey, (splits) => {
    const fits = (split: Path, at: number): boolean => {
      const section = descend(root, split.slice(0, 1));
      return at === splits.length - 1 ? section !== undefined : hasDottedKey(section);
    };
    return splits.findLast(fits) ?? splits.at(-1);
  });
}

/** For a program whose keys have dots, as `DNS.1` and `application/vnd.ms-excel` do. */
export function dotsInKey(root: Node, path: Path, sameKey?: SameKey): Path {
  return sectionAndKey(
    root,
    path,
    sameKey,
    (splits) => splits.findLast((split) => descend(root, split.slice(0, 1))) ?? splits[0],
  );
}
