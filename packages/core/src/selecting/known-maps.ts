import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import type { Node } from "../model/tree.js";

/** A map whose program is known. That settles what an empty map cannot show about a new key. */
interface KnownMap {
  /** Without it, the map may be in any file of a format with types. */
  readonly file?: RegExp;
  /** Matches the map's path. */
  readonly map: RegExp;
  readonly key?: RegExp;
  /** Matches the `kind` that stands beside the map. */
  readonly kind?: RegExp;
  /** A dot is a part of a key here, and opens no map. */
  readonly keepsDots?: boolean;
  readonly holdsStrings?: boolean;
}

const KNOWN_MAPS: readonly KnownMap[] = [
  {
    file: /(?:^|[\\/])(?:package|composer)\.json$/,
    map: /^(?:(?:dev|peer|optional)?dependencies|engines|scripts|bin|resolutions|require(?:-dev)?)$/i,
    keepsDots: true,
    holdsStrings: true,
  },
  {
    file: /(?:^|[\\/])(?:Cargo\.toml|pyproject\.toml|Pipfile|pubspec\.yaml)$/,
    map: /dependencies$|^(?:dev-)?packages$/,
    holdsStrings: true,
  },
  {
    file: /(?:^|[\\/])(?:(?:package|composer)\.json|Cargo\.toml|pyproject\.toml|pubspec\.yaml|Chart\.yaml)$/,
    map: /^(?:(?:workspace\.)?package|project|tool\.poetry)?$|dependencies\.[^.]+$/,
    key: /^(?:(?:rust-|app)?version|edition|resolver)$/i,
    holdsStrings: true,
  },
  {
    file: /compose[\w.-]*\.ya?ml$/,
    map: /^services\..+\.(?:labels|annotations|environment|sysctls)$/,
    keepsDots: true,
  },
  // VS Code: at the top, in a block for one language, and in the settings whose keys are globs.
  {
    file: /(?:^|[\\/])(?:\.vscode|User)[\\/]settings\.json$/,
    map: /^(?:"\[[^"]+\]"|"\w+\.(?:\w*exclude|associations)")?$/i,
    keepsDots: true,
  },
  { file: /\.code-workspace$|devcontainer\.json$/, map: /^(?:customizations\.vscode\.)?settings$/, keepsDots: true },
  // Maven's properties, and the sections of .NET.
  { file: /(?:pom|settings)\.xml$/, map: /(?:^project|\.profile(?:\[\d+\])?)\.properties$/, keepsDots: true },
  { file: /\.config$/i, map: /^configuration(?:\.location(?:\[\d+\])?)?$/, key: /^system\.\w+$/, keepsDots: true },
  // Kubernetes, and the values of its charts.
  { map: /(?:^|\.)(?:metadata\.(?:annotations|labels)|matchLabels)$/, keepsDots: true, holdsStrings: true },
  { map: /(?:^|\.)(?:data|stringData)$/, kind: /^(?:ConfigMap|Secret)$/, keepsDots: true, holdsStrings: true },
  { map: /[cC]ontainers\[\d+\]\.env\[\d+\]$/, key: /^value$/, holdsStrings: true },
  { map: /(?:annotations|labels|selector)$/i, key: /^[\w-]+(?:\.[\w-]+)+\/./, keepsDots: true, holdsStrings: true },
];

/** What is known of the map that holds the last key of `path`. */
export function knownMapOf({ untyped }: Format, root: Node, path: Path): KnownMap | undefined {
  const last = path.at(-1);
  if (typeof last !== "string") return undefined;
  const [fileName, mapPath] = [root.span?.source.name ?? "", formatPath(path.slice(0, -1))];
  const standsBeside = (kind: RegExp): boolean => {
    const node = descend(root, [...path.slice(0, -2), "kind"]);
    return node?.kind === "string" && kind.test(node.text);
  };
  return KNOWN_MAPS.find(
    ({ file, map, key, kind }) =>
      map.test(mapPath) &&
      (file?.test(fileName) ?? !untyped) &&
      (key?.test(last) ?? true) &&
      (!kind || standsBeside(kind)),
  );
}
