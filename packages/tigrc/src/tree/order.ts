import type { Node } from "@confshift/core";
import { option, type Report } from "@confshift/core/format";
import { isQuoted, ownNameOf, splitArea } from "../syntax/color.js";
import { keymapNamed, optionNamed } from "../syntax/names.js";
import { describeSetting, groupStatements, type Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";
import { KEYMAPS } from "../vocabulary/keys.js";
import { unbindsEverywhere } from "./identity.js";
import { tigOf, withTig } from "./root.js";

const MOST_NAMED = 10;

/** Whether a binding acts outside the keymap that it names, as `bind generic x none` and `bind branch ...` do. */
function reachesOtherKeymaps(statement: Statement): boolean {
  const { verb, keymap } = statement;
  return (
    verb === "bind" &&
    (unbindsEverywhere(statement) || (!KEYMAPS.includes(keymap) && keymapNamed(keymap) !== keymap.toLowerCase()))
  );
}

type GroupOf = (statement: Statement) => string | undefined;

/** Sorts statements into groups whose members act on one another, so that their order matters. */
function orderGroupsOf(statements: readonly Statement[]): GroupOf {
  const sharedKeys = new Set(statements.filter(reachesOtherKeymaps).map(({ name }) => nameOfKey(name)));
  const hasViewColors = statements.some(({ verb, name }) => verb === "color" && !isQuoted(name) && name.includes("."));
  return ({ verb, name }) => {
    if (verb === "set") return name.includes("view") ? optionNamed(name)?.view : undefined;
    if (verb === "bind")
      return sharedKeys.size > 0 && sharedKeys.has(nameOfKey(name)) ? `<${nameOfKey(name)}` : undefined;
    const area = hasViewColors ? ownNameOf(splitArea(name).area) : "";
    // The first rule whose text starts a line gives it its colour.
    return isQuoted(area) ? `"${area.slice(1).trim().slice(0, 1).toLowerCase()}` : undefined;
  };
}

/** The statements that grouping has moved, and those that another statement has moved past. */
function displaced(original: readonly Statement[], grouped: readonly Statement[]): Statement[] {
  const positions = new Map(original.map((statement, index) => [statement, index]));
  let furthest = -1;
  return grouped.filter((statement, index) => {
    const position = positions.get(statement) ?? index;
    furthest = Math.max(furthest, position);
    return position !== index || furthest !== index;
  });
}

/** The statements that are on the other side of `source` in `grouped`. */
function crossing(source: Statement, original: readonly Statement[], grouped: readonly Statement[]): Statement[] {
  const wereAbove = new Set(original.slice(0, original.indexOf(source)));
  const at = grouped.indexOf(source);
  return grouped.filter((statement, index) => wereAbove.has(statement) !== index < at);
}

function listed(statements: readonly Statement[]): string {
  const rest = statements.length > MOST_NAMED ? ` and ${statements.length - MOST_NAMED} more` : "";
  return statements.slice(0, MOST_NAMED).map(describeSetting).join(", ") + rest;
}

/** Warns where the tree's order, which is worked out only if needed, could mean something else to tig. */
export function reportOrder(original: readonly Statement[], inTreeOrder: () => Statement[], report: Report): void {
  const groupOf = orderGroupsOf(original);
  const groups = groupStatements(original, groupOf);
  const hasSource = original.some(({ verb }) => verb === "source");
  if (!hasSource && groups.size === 0) return;
  const grouped = inTreeOrder();
  const sources = hasSource ? displaced(original, grouped).filter(({ verb }) => verb === "source") : [];
  sources.forEach((source, index) => {
    // Naming the settings takes a pass over the file, so it is done for the first few lines only.
    const names = index < MOST_NAMED ? `: ${listed(crossing(source, original, grouped))}` : "";
    const message = `grouping moves settings across this source line, so a different value may win${names}`;
    report.changed("order-changed", message, source.span, {
      suggestion: [option("includes"), " reads the file in place"],
    });
  });
  for (const [name, members] of groupStatements(grouped, groupOf)) {
    const moved = displaced(groups.get(name) ?? [], members);
    const culprit = name.startsWith("<") ? moved.find(reachesOtherKeymaps) : moved[0];
    if (!culprit) continue;
    const message = `grouping moves ${describeSetting(culprit)} past a setting that it acts on, so tig may read it differently`;
    report.changed("order-changed", message, culprit.span);
  }
}

/** A view's layout discards the column settings before it. This puts each layout ahead of them. */
export function withLayoutsFirst(root: Node): Node {
  const tig = tigOf(root);
  if (tig?.kind !== "map") return root;
  const firstOfView = new Map<string, number>();
  const ranked = tig.entries.map((entry, index) => {
    const { view, column } = optionNamed(entry.key) ?? {};
    if (view && !firstOfView.has(view)) firstOfView.set(view, index);
    return { entry, rank: view && !column ? (firstOfView.get(view) ?? index) - 0.5 : index };
  });
  const entries = ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
  if (entries.every((entry, index) => entry === tig.entries[index])) return root;
  return withTig(root, { ...tig, entries });
}
