import {
  type EditResult,
  type Entry,
  type Format,
  formatPath,
  type Node,
  type Path,
  type Source,
  type Span,
} from "@confshift/core";
import { excerpt, Report, refuse, replaceSpan, spanOf, textOf } from "@confshift/core/format";
import {
  applySplices,
  asWritten,
  compareTrees,
  descend,
  entryOf,
  quote,
  selectAll,
  toPattern,
} from "@confshift/core/internal";
import { warnOfNewFindings } from "./check.js";
import { editInput, type Input, readAsWritten } from "./input.js";
import type { UnsetOptions } from "./set.js";

export type RenameOptions = UnsetOptions;

/** A text, and its tree. */
interface Version {
  readonly source: Source;
  readonly root: Node;
}

function withKeyRenamed(node: Node, [step, ...rest]: Path, name: string): Node {
  if (node.kind === "list") {
    return {
      ...node,
      items: node.items.map((item, index) => (index === step ? withKeyRenamed(item, rest, name) : item)),
    };
  }
  if (node.kind !== "map") return node;
  const renamed = ({ key, value }: Entry): Entry =>
    rest.length > 0 ? { key, value: withKeyRenamed(value, rest, name) } : { key: name, value };
  return { ...node, entries: node.entries.map((entry) => (entry.key === step ? renamed(entry) : entry)) };
}

/** The paths at which aliases and merge keys repeat the key that is written at `keySpan`, and its own path. */
function usesOf(node: Node, { key, keySpan }: Pick<Entry, "key" | "keySpan">, path: Path = []): Path[] {
  if (node.kind === "list")
    return node.items.flatMap((item, index) => usesOf(item, { key, keySpan }, [...path, index]));
  if (node.kind !== "map") return [];
  return node.entries.flatMap((entry) =>
    entry.key === key && entry.keySpan?.start === keySpan?.start
      ? [[...path, key]]
      : usesOf(entry.value, { key, keySpan }, [...path, entry.key]),
  );
}

/** The stretches of a place that may spell `key`: a part of a dotted key or a header, with its quotes, or all of it. */
function spellingsIn(place: Span, key: string): Span[] {
  const pattern = key.replace(/[^\w\s]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  const parts = textOf(place).matchAll(new RegExp(`(?<![\\w-])(["']?)${pattern}\\1(?![\\w-])`, "giu"));
  const spans = Array.from(parts, ({ 0: part, index }) => ({
    ...place,
    start: place.start + index,
    end: place.start + index + part.length,
  }));
  return [...spans.reverse(), place];
}

/**
 * Writes the new name over the old one, so that nothing moves. The reader says which spelling is right: each is tried,
 * and the last tree must be the old one with that key renamed.
 */
class Renaming {
  private readonly parent: Path;
  private readonly key: string;

  constructor(
    private readonly format: Format,
    private readonly options: RenameOptions,
    path: Path,
    private readonly name: string,
    private readonly report: Report,
  ) {
    this.parent = path.slice(0, -1);
    this.key = String(path.at(-1));
  }

  run(original: Version): Version {
    const { format, parent, key, name } = this;
    const span = this.entryIn(original, key)?.keySpan;
    const taken = format.resolvePath(original.root, [...parent, name]).at(-1);
    if (taken !== key && descend(original.root, [...parent, taken ?? name])) {
      refuse("edit-refused", `there is a key ${formatPath([...parent, name])} already; nothing is changed`, span);
    }
    const path = [...parent, key];
    const uses = format.untyped || !span ? [] : usesOf(original.root, { key, keySpan: span });
    // The anchor comes first. A key that is reached through an alias is not renamed, as it is not set either.
    const repeats = formatPath(uses[0] ?? []) === formatPath(path) ? uses.slice(1) : [];
    if (repeats[0]) {
      const others = repeats.length > 1 ? ` and ${repeats.length - 1} more` : "";
      const message = `through an alias, this also renames ${formatPath(repeats[0])}${others}`;
      this.report.note("wider-change", message, span, { path });
    }
    const wanted = [path, ...repeats].reduce((root, each) => withKeyRenamed(root, each, name), original.root);
    const written = this.writersSpelling(wanted);
    let version: Version | undefined = original;
    // A key may be named on many lines, and the tree has the place of one at a time.
    for (let entry = this.oldEntryIn(version); version && entry; entry = this.oldEntryIn(version)) {
      version = this.renameOnce(version, entry, written);
    }
    if (version && compareTrees(wanted, version.root).length === 0) return version;
    const message = `in ${format.title}, this key cannot become ${excerpt(name)} where it stands; nothing is changed`;
    return refuse("edit-refused", message, span, "set the new key, and then remove the old one");
  }

  private entryIn(version: Version | undefined, key: string): Entry | undefined {
    return version && entryOf(descend(version.root, this.parent), key);
  }

  /** Its later lines may spell the key in another case. */
  private oldEntryIn(version: Version | undefined): Entry | undefined {
    const key = version && this.format.resolvePath(version.root, [...this.parent, this.key]).at(-1);
    return key === this.name ? undefined : this.entryIn(version, String(key));
  }

  private read(source: Source): Version | undefined {
    const root = this.format.parse(source, asWritten(this.options)).document?.root;
    return root && { source, root };
  }

  /** How a conversion spells the new key, which may be with quotes or escapes. */
  private writersSpelling(wanted: Node): string | undefined {
    const { text } = this.format.stringify({ root: wanted }, { loss: "lossy" });
    const keySpan = this.entryIn(text === undefined ? undefined : this.read({ name: "", text }), this.name)?.keySpan;
    return keySpan && textOf(keySpan);
  }

  /** The new name in the quotes of the old one. A bare one gets quotes where the writer gives it some. */
  private spelledLike(old: string, written: string | undefined): string {
    const { name } = this;
    if (old.startsWith("'") && !/['\\\x00-\x1f]/.test(name)) return `'${name}'`;
    const needsQuotes = [quote(name), `'${name}'`].some((quoted) => written?.endsWith(quoted));
    return /^["']/.test(old) || needsQuotes ? quote(name) : name;
  }

  private renameOnce({ source }: Version, entry: Entry, written: string | undefined): Version | undefined {
    const places = this.format.traits.placesOfKey?.(entry) ?? [spanOf(entry.keySpan)];
    const choices = places.map((place) => spellingsIn(place, this.key));
    const attempts = (choices[0] ?? []).map((_, index) =>
      choices
        .map((spans) => spans[index] ?? (spans.at(-1) as Span))
        .map((span) => replaceSpan(span, this.spelledLike(textOf(span), written))),
    );
    if (written !== undefined) attempts.push(places.map((place) => replaceSpan(place, written)));
    for (const splices of attempts) {
      const version = this.read({ ...source, text: applySplices(source.text, splices) });
      const left = this.oldEntryIn(version)?.keySpan;
      const hasMoved = left?.start !== entry.keySpan?.start;
      if (hasMoved && version?.source.text !== source.text && this.entryIn(version, this.name)) return version;
    }
    return undefined;
  }
}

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
  if (!name.includes(".") || format.untyped) return;
  if (map?.kind === "map" && map.entries.some(({ key }) => key.includes("."))) return;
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
    // Inner keys come first, while the paths to them still hold.
    const paths = keysAt(format, root, path, options).sort((first, second) => second.length - first.length);
    if (paths[0]) doubtDots(root, paths[0], name, format, report);
    let edited: Version = { source: original, root };
    for (const found of paths) {
      const key = format.traits.keyForName?.(name, String(found.at(-1))) ?? name;
      if (key !== found.at(-1)) edited = new Renaming(format, options, found, key, report).run(edited);
    }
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
