import { formatPath, type Node, type Path } from "@confshift/core";
import { excerpt, type Report } from "@confshift/core/format";
import { type Destination, descend, quote } from "@confshift/core/internal";

interface Slip {
  readonly message: string;
  readonly suggestion: string;
}

function withQuotedKey(parent: Path, key: string): string {
  return parent.length > 0 ? `${formatPath(parent)}.${quote(key)}` : quote(key);
}

/** Other tools take `key=value`, which here is a key, followed by its value. */
function assignment(path: Path, typed: string, text: string): Slip | undefined {
  const key = path.at(-1);
  if (typeof key !== "string" || !/^[^="']+=[^"'\]]*$/.test(typed)) return undefined;
  return {
    message: `this adds a key named ${excerpt(key)}, with the value ${excerpt(text)}`,
    suggestion: `give the path and the value apart, as in ${typed.replace("=", " ")}, or quote the key: ${withQuotedKey(path.slice(0, -1), key)}`,
  };
}

/** `prometheus.io/port` is one key, though nothing in an empty map shows that. */
function splitDomain(root: Node, path: Path, typed: string): Slip | undefined {
  const known = path.findLastIndex((_, length) => descend(root, path.slice(0, length)));
  const keys = path.slice(known);
  if (keys.length < 2 || !/^[a-z]+\/./.test(String(keys.at(-1))) || /["']/.test(typed)) return undefined;
  return {
    message: `this adds the map ${formatPath(path.slice(0, -1))}, with the key ${excerpt(String(keys.at(-1)))}`,
    suggestion: `for one key with dots, quote it: ${withQuotedKey(path.slice(0, known), keys.join("."))}`,
  };
}

/** All of a file's settings may stand under one key, which is then easy to forget. */
function missingRootKey(root: Node, path: Path): Slip | undefined {
  const [only, other] = root.kind === "map" ? root.entries : [];
  if (!only || other || path[0] === only.key || !descend(only.value, path)) return undefined;
  return {
    message: `this adds ${formatPath(path)} at the root, though the file has such a key under ${formatPath([only.key])}`,
    suggestion: `did you mean ${formatPath([only.key, ...path])}?`,
  };
}

/** Warns where a path that adds a key was probably meant otherwise. `typed` is the path as it was given. */
export function warnOfLikelySlip({ root, path }: Destination, typed: string, text: string, report: Report): void {
  const slip = assignment(path, typed, text) ?? splitDomain(root, path, typed) ?? missingRootKey(root, path);
  const span = (descend(root, path.slice(0, -1)) ?? root).span;
  if (slip) report.warn("assumed", slip.message, span, { suggestion: slip.suggestion });
}
