import type {
  Document,
  Format,
  IncludeHost,
  MapNode,
  Node,
  ParseOptions,
  Path,
  Source,
  StringifyOptions,
} from "@confshift/core";
import { defineFormat, fitDocument, linesAbove, mapNode, Report } from "@confshift/core/format";
import { gitconfigDefinition as git } from "@confshift/gitconfig/internal";
import {
  isStatement,
  readBack,
  readByTigTraits,
  reportRespelling,
  resolveTigPath,
  type Script,
  wantedScript,
  withBindingLines,
  withTig,
} from "@confshift/tigrc/internal";
import { commentsOfTigSections } from "./comments.js";
import { type Origin, ownRoot, spliceWithTig, tigMapOf } from "./edit.js";
import { gitTraits, reportRegrouping } from "./order.js";
import { scriptOfSection, treeOfSection } from "./read.js";
import { isForeign, tigSection } from "./shape.js";
import { ownPart, sectionOfTree } from "./write.js";

/** For each tree that was read, the keys that it was built from, which an edit has to change. */
const origins: WeakMap<Node, Origin> = new WeakMap();

function sectionIn(root: Node): MapNode | undefined {
  return tigSection(root)?.value as MapNode | undefined;
}

function read(source: Source, report: Report, options: ParseOptions): Document {
  const document = git.read(source, report, options);
  const section = sectionIn(document.root);
  if (!section) return document;
  const script = scriptOfSection(section, true, report);
  reportRegrouping(document.root, script, report);
  const root = withTig(document.root, treeOfSection(section, script, report, options.types), section);
  origins.set(root, { root: document.root, script });
  return { ...document, root };
}

/** tig's statements in a git config, with the comments of the `[tig]` sections and no others. */
export function scriptOfGitConfig(source: Source, report: Report, includes: IncludeHost | undefined): Script {
  const { root, tail = [] } = git.read(source, report, { includes });
  const section = sectionIn(root);
  if (!section) return [];
  const isInTig = commentsOfTigSections(source, includes);
  const script = scriptOfSection(section, true, report);
  return [...(linesAbove(section.comments) ?? []), ...script, ...tail].filter(
    (line) => !line || isStatement(line) || isInTig(line.span),
  );
}

function write(document: Document, report: Report, options: StringifyOptions): string {
  const entry = tigSection(document.root);
  if (!entry) return git.write(document, report, options);
  if (entry.key !== "tig")
    report.note("respelled", "git ignores a section's case, so this is read back as tig", entry.keySpan);
  const tig = entry.value as MapNode;
  // Tags are lost when the tree becomes statements, so they are reported here. git's writer reports the other losses.
  fitDocument(
    { root: mapNode([{ key: entry.key, value: { ...ownPart(tig), tag: tig.tag } }]) },
    { format: git.name },
    report,
  );
  const section = sectionOfTree(tig, report);
  const quiet = new Report();
  const reread = treeOfSection(section, scriptOfSection(section, false, quiet), quiet);
  reportRespelling(tig, reread, report);
  // Writing the tree as it reads back keeps a second conversion from regrouping the sections.
  return git.write({ ...document, root: withTig(document.root, sectionOfTree(reread, quiet), tig) }, report, options);
}

/** The tree that an edit will read back as. */
function readsBackAs(edited: Node): Node {
  const wanted = withBindingLines(edited);
  const tig = tigMapOf(wanted);
  const own = tig && readBack(wantedScript(ownRoot(wanted)));
  if (!tig || own?.kind !== "map") return wanted;
  return withTig(wanted, { ...tig, entries: [...own.entries, ...tig.entries.filter(isForeign)] });
}

function resolvePath(root: Node, path: Path): Path {
  if (String(path[0]).toLowerCase() === "tig") return resolveTigPath(root, path.slice(1));
  return git.resolvePath?.(root, path) ?? path;
}

/** git config, with its `[tig]` sections read and written as the tig tree. */
export const gitconfig: Format = defineFormat({
  ...git,
  traits: { ...git.traits, ...readByTigTraits, ...gitTraits },
  read,
  write,
  splice: (plan, report, options) =>
    spliceWithTig(origins.get(plan.root) ?? { root: plan.root, script: [] }, plan, report, options),
  readsBackAs,
  resolvePath,
});
