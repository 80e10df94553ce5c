import { type Diagnostic, formatPath, type Node, type ParseResult, type Path } from "@confshift/core";
import { childrenOf } from "@confshift/core/format";
import type { Task } from "./by-keys.js";
import { BRANCHES, type Branch } from "./sides.js";

/** The keys that a file gives more than once, and its sections that stand twice, by how often it does. */
type Repeats = Map<string, number>;

function addRepeatedKeys(node: Node, path: Path, task: Task, found: Repeats): void {
  if (node.kind === "list" && node.style?.repeated && node.items.length > 1 && !task.format.traits.collects?.(path)) {
    const name = `repeats ${formatPath(path)}`;
    found.set(name, (found.get(name) ?? 0) + 1);
  }
  if (node.kind !== "map") for (const item of childrenOf(node)) addRepeatedKeys(item, path, task, found);
  else
    for (const { key, value } of node.entries)
      if ("entries" in value || "items" in value) addRepeatedKeys(value, [...path, key], task, found);
}

function nameOfRepeat({ code, message }: Diagnostic): string | undefined {
  // The rest of such a message has line numbers, which differ from side to side.
  const what = message.split(";")[0];
  if (code === "duplicate-key") return `has a ${what}`;
  return code === "order-changed" ? `repeats a section (${what})` : undefined;
}

function repeatsIn({ document, diagnostics }: ParseResult, task: Task): Repeats {
  const found: Repeats = new Map();
  for (const name of diagnostics.flatMap((each) => nameOfRepeat(each) ?? []))
    found.set(name, (found.get(name) ?? 0) + 1);
  const { repeatsKeys, repeatsSections, repeatsAnyKey } = task.format.traits;
  if (document && (repeatsKeys || repeatsSections || repeatsAnyKey)) addRepeatedKeys(document.root, [], task, found);
  return found;
}

/**
 * Gives a judge of merged texts. It says what is wrong with one, unless the sides have that fault already: the text
 * does not parse, or repeats a key. The sides are read only once there is a fault.
 */
export function faultFinder(task: Task): (text: string) => string | undefined {
  const { sources, format, options } = task;
  const parsed: Partial<Record<Branch, ParseResult>> = {};
  const sides = (): ParseResult[] =>
    BRANCHES.map((side) => {
      parsed[side] ??= format.parse(sources[side], options);
      return parsed[side];
    });
  return (text) => {
    const result = format.parse({ name: sources.ours.name, text }, options);
    const repeats = repeatsIn(result, task);
    if (result.document && repeats.size === 0) return undefined;
    // The branches of a template may well hold the same key.
    const isPlain = ({ document, diagnostics }: ParseResult): boolean =>
      document !== undefined && diagnostics.every(({ code }) => code !== "template");
    if (!sides().every(isPlain)) return undefined;
    const error = result.diagnostics.find(({ severity }) => severity === "error");
    if (error) return `is not valid ${format.title} (${error.message})`;
    const known = sides().map((side) => repeatsIn(side, task));
    return [...repeats].find(
      ([name, count]) => count > known.reduce((sum, side) => sum + (side.get(name) ?? 0), 0),
    )?.[0];
  };
}
