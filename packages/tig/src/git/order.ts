import type { Node, Path } from "@confshift/core";
import { type Report, spanOf, type Traits } from "@confshift/core/format";
import { compareReadingOrder } from "@confshift/core/internal";
import { eachValue, gitconfigDefinition } from "@confshift/gitconfig/internal";
import {
  areaIdentity,
  describeSetting,
  groupStatements,
  identityOf,
  isStatement,
  normalName,
  type Script,
  type Statement,
} from "@confshift/tigrc/internal";
import { borrowedStatements, defaultColorMap, mayBeBorrowed } from "./borrowed.js";

// A key that tig borrows from git and a `tig.*` key may set the same thing. The one on the later line wins.

function borrowedAt(path: Path, value: string): Statement[] {
  const key = path.join(".").toLowerCase();
  return mayBeBorrowed(key) ? borrowedStatements({ key, value }, defaultColorMap()) : [];
}

function actsOn(path: Path, value: string): string[] {
  const [section, name = "", ...rest] = path.map(String);
  if (section !== "tig") {
    const borrowed = borrowedAt(path, value);
    const mapped =
      borrowed[0]?.verb === "color" ? [`map of ${path.join(".").slice("color.".length).toLowerCase()}`] : [];
    return [...borrowed.map(identityOf), ...mapped];
  }
  // `git-colors` acts on the colour keys below it only.
  if (name === "git-colors") return [...new Set(defaultColorMap().map((word) => `map of ${word.split("=")[0]}`))];
  if (name === "bind") return [];
  return [name === "color" ? `color ${areaIdentity(rest.join("."))}` : `set ${normalName(name)}`];
}

/** What the tig tree changes in git's rules for merging. */
export const gitTraits: Traits = {
  actsOn,
  isSwitch: (path) => path[0] === "tig" && path[1] === "git-colors",
  // In the tig tree, the keys of bindings differ by case.
  ignoresCase: (path, isSection) =>
    (path.length === 1 || path[0] !== "tig") && gitconfigDefinition.traits.ignoresCase?.(path, isSection) === true,
};

/** The tree has each section once. Warns where that changes which of a borrowed key and a `tig.*` key comes last. */
export function reportRegrouping(root: Node, script: Script, report: Report): void {
  const sections = root.kind === "map" ? root.entries : [];
  const tigIndex = sections.findIndex(({ key }) => key.toLowerCase() === "tig");
  const statements = groupStatements(script.filter(isStatement), identityOf);
  sections.forEach(({ key, value: section }, index) => {
    if (!/^(?:color|core|diff|format|status)$/i.test(key)) return;
    eachValue(section, [key], (path, { text, span }) => {
      for (const borrowed of borrowedAt(path, text)) {
        const own = statements.get(identityOf(borrowed))?.at(-1);
        if (!own || !span || compareReadingOrder(span, spanOf(own.valueSpan)) < 0 === index < tigIndex) continue;
        const message = `grouping the sections changes the order of this key and tig's ${describeSetting(own)}; tig takes whichever comes last`;
        report.changed("order-changed", message, span, { path });
      }
    });
  });
}
