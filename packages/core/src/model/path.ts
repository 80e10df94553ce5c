import { refuse } from "../diagnostics/diagnostic.js";
import { excerpt, quote } from "../text/characters.js";
import { entryOf, type Node } from "./tree.js";

/** Keys of maps and indexes of lists, from the root down. */
export type Path = readonly (string | number)[];

const BARE_KEY = /^[^\s."'[\]\x00-\x1f\x7f-\x9f]+$/;
const STEP = /\[(\d+)\]|(\.?)(?:("(?:[^"\\]|\\.)*")|'([^']*)'|([^."'[\]][^.[\]]*))/y;

export function formatPath(path: Path): string {
  return path
    .map((step, index) => {
      if (typeof step === "number") return `[${step}]`;
      return (index > 0 ? "." : "") + (BARE_KEY.test(step) ? step : quote(step));
    })
    .join("");
}

function readStep(
  [, index, dot, doubleQuoted, singleQuoted, bare]: RegExpExecArray,
  first: boolean,
): Path[0] | undefined {
  if (index !== undefined) return Number(index);
  if (!first && !dot) return undefined;
  try {
    return doubleQuoted === undefined ? (singleQuoted ?? bare) : (JSON.parse(doubleQuoted) as string);
  } catch {
    return undefined;
  }
}

export function tryParsePath(text: string): Path | undefined {
  const path: (string | number)[] = [];
  if (text === ".") return path;
  STEP.lastIndex = 0;
  while (STEP.lastIndex < text.length) {
    const match = STEP.exec(text);
    const step = match ? readStep(match, path.length === 0) : undefined;
    if (step === undefined) return undefined;
    path.push(step);
  }
  return path;
}

/**
 * Reads `url."a.b".insteadOf` or `servers[0].host`. A lone dot is the root.
 * @throws ConfigError
 */
export function parsePath(text: string): Path {
  const advice =
    'join keys with dots, quote odd ones and put indexes in brackets: url."a.b".insteadOf, servers[0].host';
  return tryParsePath(text) ?? refuse("invalid-path", `${excerpt(text)} is not a path`, undefined, advice);
}

export function toPath(path: Path | string): Path {
  return typeof path === "string" ? parsePath(path) : path;
}

export function childAt(node: Node | undefined, step: Path[0]): Node | undefined {
  if (typeof step === "string") return entryOf(node, step)?.value;
  return node?.kind === "list" ? node.items[step] : undefined;
}

export function nodeAt(root: Node, path: Path): Node | undefined {
  return path.reduce<Node | undefined>(childAt, root);
}

/** Gives each step the spelling that the tree has for it. `sameKey` says when two spellings are one key. */
export function respellPath(
  root: Node,
  path: Path,
  sameKey: (found: string, wanted: string, depth: number) => boolean = () => false,
): Path {
  let node: Node | undefined = root;
  return path.map((wanted, depth) => {
    let step = wanted;
    if (node?.kind === "list" && /^\d+$/.test(String(wanted))) step = Number(wanted);
    if (node?.kind === "map" && typeof wanted === "string" && !entryOf(node, wanted)) {
      step = node.entries.find((entry) => sameKey(entry.key, wanted, depth))?.key ?? wanted;
    }
    node = childAt(node, step);
    return step;
  });
}
