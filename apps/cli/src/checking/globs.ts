import { relative, sep } from "node:path";
import picomatch from "picomatch";

export type Glob = (path: string) => boolean;

/** The way from a folder to a path, with the slashes that globs and ignore files have. */
export function slashedFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** It is compiled when it is first asked about a path whose end fits, since a catalog has thousands. */
export function glob(pattern: string): Glob {
  const literalEnd = /[\w.-]*$/.exec(pattern)?.[0] ?? "";
  let matches: Glob | undefined;
  return (path) => {
    if (!path.endsWith(literalEnd)) return false;
    matches ??= picomatch(pattern, { dot: true, nonegate: true });
    return matches(path);
  };
}
