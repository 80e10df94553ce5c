import { ConfigError, type EditResult, type Node, type Source, type Span } from "@confshift/core";
import { lineStart, Report, replaceSpan, type Splice, textOf } from "@confshift/core/format";
import { applySplices, asWritten, skipBlanks } from "@confshift/core/internal";
import { upgrade as upgradeTigrc } from "@confshift/tigrc";
import {
  applyUpgrades,
  commentOut,
  findUpgrades,
  isStatement,
  readBack,
  type Script,
  type Statement,
  tigOf,
  type Upgrades,
  withTig,
} from "@confshift/tigrc/internal";
import { isForeign, obstacleInGit } from "./git/shape.js";
import { upgradeLines } from "./git/upgrade.js";
import { type ReadingOptions, readSettings, type SettingsFile } from "./loading/read.js";

function statementsIn(file: SettingsFile): Statement[] | undefined {
  const report = new Report();
  return report.attempt(() => readSettings(file, report).script.filter(isStatement));
}

/** Comments out the statements that have no successor, unless that takes others with them, as on a shared line. */
function withEndedCommentedOut({ source, format }: SettingsFile, script: Script, upgrades: Upgrades): Source {
  const marker = format.traits.commentMarker;
  const ended = [...upgrades].flatMap(([old, successors]) => (successors.length === 0 ? [old] : []));
  if (marker === undefined || ended.length === 0) return source;
  const splices = ended.flatMap(({ span, valueSpan }) => {
    if (!span || !valueSpan) return [];
    const start = skipBlanks(source.text, lineStart(source.text, span.start));
    return commentOut({ ...span, start }, valueSpan, marker);
  });
  const commented = { ...source, text: applySplices(source.text, splices) };
  const left = statementsIn({ source: commented, format });
  return left?.length === script.filter(isStatement).length - ended.length ? commented : source;
}

/** Replaces `old` at the end of a key or header, where it stands there. */
function renameIn(span: Span | undefined, old: string, name: string): Splice[] {
  const at = span && old !== name ? textOf(span).lastIndexOf(old) : -1;
  return span && at >= 0 ? [replaceSpan({ start: span.start + at, end: span.start + at + old.length }, name)] : [];
}

/** Renames keymaps and options in place, so that they keep their comments. Nothing changes if a new name is taken. */
function withRenamedKeys(file: SettingsFile): Source {
  const statements = statementsIn(file) ?? [];
  const splices = [...findUpgrades(statements, new Report())].flatMap(([old, [successor]]) => {
    if (!successor || old.verb === "color") return [];
    return old.verb === "bind"
      ? renameIn(old.keymapSpan, old.keymap, successor.keymap)
      : renameIn(old.nameSpan, old.name, successor.name);
  });
  const distinct = new Map(splices.map((splice) => [splice.start, splice]));
  const renamed = { ...file.source, text: applySplices(file.source.text, [...distinct.values()]) };
  return statementsIn({ ...file, source: renamed })?.length === statements.length ? renamed : file.source;
}

/** Edits the file so that its tig tree is that of `script`. */
function withTreeOf(script: Script, { source, format }: SettingsFile, options: ReadingOptions, report: Report): Source {
  const upgraded = readBack(script.filter(isStatement));
  const update = (root: Node): Node => {
    const tig = tigOf(root);
    if (tig?.kind !== "map" || upgraded.kind !== "map") return root;
    const foreign = format.name === "gitconfig" ? tig.entries.filter(isForeign) : [];
    return withTig(root, { ...tig, entries: [...upgraded.entries, ...foreign] });
  };
  const result = format.edit(source, update, options);
  if (!result.source) throw new ConfigError(result.diagnostics);
  report.addAll(result.diagnostics);
  return result.source;
}

function upgradeTree(file: SettingsFile, options: ReadingOptions, report: Report): Source {
  const isGit = file.format.name === "gitconfig";
  const { script } = readSettings(file, report, asWritten(options));
  const upgrades = findUpgrades(script, report, isGit ? obstacleInGit : undefined);
  if (upgrades.size === 0 || report.failed) return file.source;
  const source = isGit
    ? upgradeLines(file.source, upgrades, report)
    : withRenamedKeys({ ...file, source: withEndedCommentedOut(file, script, upgrades) });
  return withTreeOf(applyUpgrades(script, upgrades), { ...file, source }, asWritten(options), report);
}

/** Rewrites the retired forms among tig's settings, in any format. What has no successor is commented out. */
export function upgrade(file: SettingsFile, options: ReadingOptions = {}): EditResult {
  if (file.format.name === "tigrc") return upgradeTigrc(file.source);
  const report = new Report();
  const source = report.attempt(() => upgradeTree(file, options, report));
  return { source, diagnostics: report.diagnostics };
}
