import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import type { Node } from "../model/tree.js";

/** A map whose program is known. That settles what an empty map cannot show about a new key. */
interface KnownMap {
  /** Without it, the map may be in any file of a format with types. */
  readonly file?: RegExp;
  /** Matches the map's path. */
  readonly map: RegExp;
  readonly key?: RegExp;
  /** A dot is a part of a key here, and opens no map. */
  readonly keepsDots?: boolean;
  readonly holdsStrings?: boolean;
}

const KNOWN_MAPS: readonly KnownMap[] = [
  {
    file: /(?:^|[\\/])(?:package|composer)\.json$/,
    map: /^(?:(?:dev|peer|optional)?dependencies|engines|scripts|bin|require(?:-dev)?)$/i,
    keepsDots: true,
    holdsStrings: true,
  },
  {
    file: /(?:^|[\\/])(?:Cargo\.toml|pyproject\.toml|Pipfile|pubspec\.yaml)$/,
    map: /dependencies$|^(?:dev-)?packages$/,
    holdsStrings: true,
  },
  // VS Code, at the top and in a block for one language.
  { file: /(?:^|[\\/])(?:\.vscode|User)[\\/]settings\.json$/, map: /^(?:"\[[^"]+\]")?$/, keepsDots: true },
  { file: /\.code-workspace$|devcontainer\.json$/, map: /^(?:customizations\.vscode\.)?settings$/, keepsDots: true },
  // Maven's properties, and the sections of .NET.
  { file: /(?:pom|settings)\.xml$/, map: /(?:^project|\.profile(?:\[\d+\])?)\.properties$/, keepsDots: true },
  { file: /\.config$/i, map: /^configuration(?:\.location(?:\[\d+\])?)?$/, key: /^system\.\w+$/, keepsDots: true },
  // Kubernetes, and the values of its charts.
  { map: /(?:^|\.)(?:metadata\.(?:annotations|labels)|matchLabels)$/, keepsDots: true, holdsStrings: true },
  { map: /(?:annotations|labels|selector)$/i, key: /^[\w-]+(?:\.[\w-]+)+\/./, keepsDots: true, holdsStrings: true },
];

/** What is known of the map that holds the last key of `path`. */
export function knownMapOf({ untyped }: Format, root: Node, path: Path): KnownMap | undefined {
  const last = path.at(-1);
  if (typeof last !== "string") return undefined;
  const [fileName, mapPath] = [root.span?.source.name ?? "", formatPath(path.slice(0, -1))];
  return KNOWN_MAPS.find(
    ({ file, map, key }) => map.test(mapPath) && (file?.test(fileName) ?? !untyped) && (key?.test(last) ?? true),
  );
}
