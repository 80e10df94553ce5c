import { type EditResult, type Format, formatPath, type Node, type Path, type Source } from "@confshift/core";
import { excerpt, Report, refuse } from "@confshift/core/format";
import { addTo, descend, entryOf, selectAll, toPattern } from "@confshift/core/internal";
import { editInput, type Input, readAsWritten } from "./input.js";
import { Renaming, type Target, type Version } from "./renaming.js";
import type { UnsetOptions } from "./set.js";
import { warnOfNewFindings } from "./tig-tree.js";

export type RenameOptions = UnsetOptions;

function keysAt(format: Format, root: Node, path: Path | string, { ifPresent }: RenameOptions): Path[] {
  return selectAll(format, root, toPattern(path), { ifPresent, forEdit: true }).map(({ path: found, node }) =>
    typeof found.at(-1) === "string" ? found : refuse("invalid-path", "this is no key, so it has no name", node.span),
  );
}

/** The new name is one key, but people give it as a path too. */
function doubtDots(root: Node, path: Path, name: string, format: Format, report: Report): void {
  const parent = path.slice(0, -1);
  const map = descend(root, parent);
  const span = entryOf(map, String(path.at(-1)))?.keySpan;
  const prefix = `${formatPath(parent)}.`;
  if (parent.length > 0 && name.startsWith(prefix)) {
    const suggestion = `leave out its start: ${name.slice(prefix.length)}`;
    refuse("edit-refused", "the new name is one key, not a path; nothing is changed", span, suggestion);
  }
  const start = /^.+\./.exec(String(path.at(-1)))?.[0];
  const keys = map?.kind === "map" ? map.entries.map(({ key }) => key) : [];
  if (start && !name.includes(".") && keys.filter((key) => key.startsWith(start)).length > 1) {
    const message = `${excerpt(String(path.at(-1)))} is one key, and all of it becomes ${excerpt(name)}`;
    report.note("assumed", message, span, { suggestion: `to keep its start, give the name ${start}${name}` });
  }
  if (!name.includes(".") || format.untyped || keys.some((key) => key.includes("."))) return;
  const suggestion = "to move a value into another map, set the new key, and then remove the old one";
  report.warn("assumed", `${excerpt(name)} becomes one key, with its dots`, span, { path, suggestion });
}

function renameAs(
  format: Format,
  original: Source,
  path: Path | string,
  name: string,
  options: RenameOptions,
): EditResult {
  const report = new Report();
  const source = report.attempt(() => {
    const { root } = readAsWritten(format, original, options);
    const paths = keysAt(format, root, path, options);
    if (paths[0]) doubtDots(root, paths[0], name, format, report);
    const byDepth = new Map<number, Target[]>();
    // Inner keys come first, while the paths to them still hold.
    for (const found of paths.toSorted((first, second) => second.length - first.length)) {
      const key = String(found.at(-1));
      const target = { parent: found.slice(0, -1), key, name: format.traits.keyForName?.(name, key) ?? name };
      if (target.name !== key) addTo(byDepth, found.length, target);
    }
    let edited: Version = { source: original, root };
    for (const targets of byDepth.values()) edited = new Renaming(format, options, report).run(edited, targets);
    warnOfNewFindings({ source: original, format }, edited.source, report, options);
    return edited.source;
  });
  return { source, diagnostics: report.diagnostics };
}

/** Gives the keys that `path` stands for another name. Their values, places and comments stay. */
export function rename(input: Input, path: Path | string, name: string, given?: RenameOptions): EditResult {
  if (typeof name !== "string" || name === "") {
    const message = "the new name must be text, and not empty";
    return { source: undefined, diagnostics: [{ code: "usage", severity: "error", message }] };
  }
  return editInput(input, given, ({ source, format }, options) => renameAs(format, source, path, name, options));
}
