import { type Format, formatPath, type Node, type Path, type ScalarNode } from "@confshift/core";
import { isScalar, type Report } from "@confshift/core/format";
import { addTo, compareReadingOrder, OWN_VALUE, remarkOf } from "@confshift/core/internal";
import type { ProgramRules } from "./rules.js";

// A tree has each section once, so it does not show all of the order in which a program meets the settings. That
// order matters around an include, whose file may set anything, and between keys that act on the same thing.

/** One value of a key. */
export interface Setting {
  /** The keys that lead to the value. A repeated key gives several settings with one path. */
  readonly path: Path;
  readonly node: ScalarNode;
}

/** Two settings that stand in one order in the first sequence, and in the other order in the second. */
export interface Swap {
  readonly setting: Setting;
  readonly other: Setting;
  /** `setting` as the second sequence has it. */
  readonly moved: Setting;
}

function addSettings(node: Node, path: Path, found: Setting[]): Setting[] {
  if (isScalar(node)) found.push({ path, node });
  else if (node.kind === "list") for (const item of node.items) addSettings(item, path, found);
  else for (const { key, value } of node.entries) addSettings(value, key === OWN_VALUE ? path : [...path, key], found);
  return found;
}

export function settingsInTreeOrder(root: Node): Setting[] {
  return addSettings(root, [], []);
}

/** The settings of a tree that `format` has read, in the order in which its program meets them. */
export function settingsInReadingOrder(root: Node, format: Format, rules: ProgramRules): Setting[] {
  if (!format.traits.readsInOrder) return settingsInTreeOrder(rules.afterMerge(root));
  return settingsInTreeOrder(root).sort(({ node: a }, { node: b }) =>
    a.span && b.span ? compareReadingOrder(a.span, b.span) : 0,
  );
}

/**
 * Gives each setting a name by which to find it in another sequence: its path, and its position among the values of
 * that path. Positions count from the end, because a merge keeps the last values.
 */
export function nameSettings<Each extends Setting>(settings: readonly Each[]): Map<string, Each> {
  const counts = new Map<string, number>();
  const named = settings.toReversed().map((setting): [string, Each] => {
    const path = JSON.stringify(setting.path);
    const following = counts.get(path) ?? 0;
    counts.set(path, following + 1);
    return [`${following} ${path}`, setting];
  });
  return new Map(named.reverse());
}

/** For each name, that of the nearest include above it. */
function includesAbove(
  names: readonly string[],
  isInclude: (name: string) => boolean,
): Map<string, string | undefined> {
  const above = new Map<string, string | undefined>();
  let include: string | undefined;
  for (const name of names) {
    above.set(name, include);
    if (isInclude(name)) include = name;
  }
  return above;
}

function groupNames(names: readonly string[], groupsOf: (name: string) => readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) for (const group of groupsOf(name)) addTo(groups, group, name);
  return groups;
}

/** Where two sequences have the same settings in an order that may mean something else to the program. */
export function findSwaps(first: readonly Setting[], second: readonly Setting[], rules: ProgramRules): Swap[] {
  const [before, after] = [nameSettings(first), nameSettings(second)];
  const names = [...before.keys()].filter((name) => after.has(name));
  const newNames = [...after.keys()].filter((name) => before.has(name));
  const positions = new Map<string | undefined, number>(names.map((name, position) => [name, position]));
  const swapped = new Map<string, string | undefined>();

  const includes = new Set(names.filter((name) => rules.isInclude(before.get(name)?.path ?? [])));
  const [wasAbove, isAbove] = [names, newNames].map((each) => includesAbove(each, (name) => includes.has(name)));
  for (const name of names) {
    const [was, is] = [wasAbove?.get(name), isAbove?.get(name)];
    if (was !== is) swapped.set(name, (positions.get(was) ?? -1) > (positions.get(is) ?? -1) ? was : is);
  }

  const targets = new Map(Array.from(before, ([name, { path, node }]) => [name, rules.actsOn(path, node.text)]));
  const [oldGroups, newGroups] = [names, newNames].map((each) => groupNames(each, (name) => targets.get(name) ?? []));
  for (const [group, members] of newGroups ?? []) {
    const old = oldGroups?.get(group) ?? [];
    const at = members.findIndex((name, index) => name !== old[index]);
    if (at >= 0) swapped.set(members[at] ?? "", old[at]);
  }

  return [...swapped].flatMap(([name, otherName = ""]) => {
    const [setting, other, moved] = [before.get(name), before.get(otherName), after.get(name)];
    return setting && other && moved ? [{ setting, other, moved }] : [];
  });
}

export function reportSwaps(swaps: readonly Swap[], report: Report, suggestion?: string): void {
  for (const { setting, other } of swaps) {
    const message = `the merge moves this to the other side of ${formatPath(other.path)}, so a different value may win`;
    report.changed("order-changed", message, setting.node.span, { path: setting.path, suggestion });
  }
}

/**
 * A switch, such as `tig.git-colors`, changes how the keys below it are read. A value above it may therefore still
 * act although a later file replaces it, and this warns where the merge drops such a value or an earlier switch.
 */
export function reportValuesLostAtSwitches(
  settings: readonly Setting[],
  merged: Node,
  rules: ProgramRules,
  report: Report,
): void {
  const switches = settings.filter(({ path }) => rules.isSwitch(path));
  const last = switches.at(-1);
  if (!last) return;
  const switched = new Set(rules.actsOn(last.path, last.node.text));
  const isSwitched = ({ path, node }: Setting): boolean =>
    !rules.isSwitch(path) && rules.actsOn(path, node.text).some((name) => switched.has(name));
  const kept = nameSettings(settingsInTreeOrder(merged));
  let switchIsGone = false;
  for (const [name, setting] of nameSettings(settings)) {
    if (setting === last) return;
    if (rules.isSwitch(setting.path)) switchIsGone = !kept.has(name);
    if (!isSwitched(setting) || (kept.has(name) && !switchIsGone)) continue;
    const message = `${formatPath(last.path)} changes how this key is read, and the merge keeps only the last value of each`;
    report.changed("values-dropped", message, setting.node.span, { path: setting.path });
  }
}

/** A variable keeps its place when it gets a new value, which may put a reference above the variable that it names. */
export function reportEarlyReferences(layer: Node, merged: Node, report: Report): void {
  if (layer.kind !== "map" || merged.kind !== "map") return;
  const positions = new Map(merged.entries.map(({ key }, position) => [key, position]));
  const above = new Set<string>();
  for (const { key, value } of layer.entries) {
    const position = positions.get(key) ?? -1;
    if (isScalar(value) && remarkOf(value) === "expands" && merged.entries[position]?.value.span === value.span) {
      const names = Array.from(value.text.matchAll(/(?<!\\)\$\{?(\w+)/g), ([, name = ""]) => name);
      const late = names.find((name) => above.has(name) && (positions.get(name) ?? -1) > position);
      const message = `the merge puts this above ${late}, so its reference to that does not get the value`;
      if (late)
        report.changed("order-changed", message, value.span, { path: [key], suggestion: `move it below ${late}` });
    }
    above.add(key);
  }
}
