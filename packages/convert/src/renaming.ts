import {
  type Entry,
  type Format,
  formatPath,
  type Node,
  type ParseOptions,
  type Path,
  type Source,
  type Span,
} from "@confshift/core";
import {
  excerpt,
  insertAt,
  type Report,
  refuse,
  replaceSpan,
  type Splice,
  spanOf,
  textOf,
} from "@confshift/core/format";
import { applySplices, asWritten, compareTrees, descend, entryOf, quote } from "@confshift/core/internal";

/** A text, and its tree. */
export interface Version {
  readonly source: Source;
  readonly root: Node;
}

/** A key that is to get another name. */
export interface Target {
  readonly parent: Path;
  readonly key: string;
  readonly name: string;
}

interface Plan {
  readonly wanted: Node | undefined;
  readonly repeats: { readonly target: Target; readonly path: Path }[];
}

/** Letters that every format allows in a key, and that no key has. */
const NUMBER = "confshiftplace";

/** The tree in which each key has the name that `nameOf` gives it. */
function withKeysNamed(node: Node, nameOf: (entry: Entry, parent: Path) => string, path: Path = []): Node {
  if (node.kind === "list")
    return { ...node, items: node.items.map((item, index) => withKeysNamed(item, nameOf, [...path, index])) };
  if (node.kind !== "map") return node;
  const entries = node.entries.map((entry) => ({
    key: nameOf(entry, path),
    value: withKeysNamed(entry.value, nameOf, [...path, entry.key]),
  }));
  return { ...node, entries };
}

function entryIn(version: Version | undefined, parent: Path, key: string): Entry | undefined {
  return version && entryOf(descend(version.root, parent), key);
}

/** The stretches of a place that may spell `key`: a part of a dotted key or a header, with its quotes. The last is first. */
function spellingsIn(place: Span, key: string): Span[] {
  const pattern = key.replace(/[^\w\s]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  const parts = textOf(place).matchAll(new RegExp(`(?<![\\w-])(["']?)${pattern}\\1(?![\\w-])`, "giu"));
  const spans = Array.from(parts, ({ 0: part, index }) => ({
    ...place,
    start: place.start + index,
    end: place.start + index + part.length,
  }));
  return spans.reverse();
}

/** The new name in the quotes of the old one. A bare one gets quotes where the writer gives it some. */
function spelledLike(old: Span, name: string, written: string | undefined): Splice {
  const text = textOf(old);
  if (text.startsWith("'") && !/['\\\x00-\x1f]/.test(name)) return replaceSpan(old, `'${name}'`);
  const needsQuotes = [quote(name), `'${name}'`].some((quoted) => written?.endsWith(quoted));
  return replaceSpan(old, /^["']/.test(text) || needsQuotes ? quote(name) : name);
}

/**
 * Writes new names over the old ones, so that nothing moves. The reader says which spelling is right: each is tried, for
 * all of the targets at once, and the last tree must be the old one with those keys renamed.
 */
export class Renaming {
  /** How a conversion spells each new key, which may be with quotes or escapes. */
  private readonly written: Map<Target, string> = new Map();

  constructor(
    private readonly format: Format,
    private readonly options: ParseOptions,
    private readonly report: Report,
  ) {}

  /** No target lies inside another. */
  run(original: Version, targets: readonly Target[]): Version {
    for (const target of targets) this.refuseTaken(original, target);
    const { wanted, repeats } = this.plan(original, targets);
    const version = wanted && this.rewrite(original, wanted, targets);
    if (!version && targets.length > 1) return targets.reduce((rest, each) => this.run(rest, [each]), original);
    const { parent, key, name } = repeats[0]?.target ?? (targets[0] as Target);
    const span = entryIn(original, parent, key)?.keySpan;
    if (!version) {
      const message = `in ${this.format.title}, this key cannot become ${excerpt(name)} where it stands; nothing is changed`;
      return refuse("edit-refused", message, span, "set the new key, and then remove the old one");
    }
    if (repeats[0]) {
      const others = repeats.length > 1 ? ` and ${repeats.length - 1} more` : "";
      const message = `through an alias, this also renames ${formatPath(repeats[0].path)}${others}`;
      this.report.note("wider-change", message, span, { path: [...parent, key] });
    }
    return version;
  }

  private refuseTaken(original: Version, { parent, key, name }: Target): void {
    const taken = this.format.resolvePath(original.root, [...parent, name]).at(-1);
    if (taken === key || !descend(original.root, [...parent, taken ?? name])) return;
    const message = `there is a key ${formatPath([...parent, name])} already; nothing is changed`;
    refuse("edit-refused", message, entryIn(original, parent, key)?.keySpan);
  }

  /**
   * The tree that is wanted, and where aliases and merge keys repeat a target. A key that is reached only through an alias
   * is not renamed, as it is not set either; then no tree is wanted.
   */
  private plan(original: Version, targets: readonly Target[]): Plan {
    const textIdOf = (entry: Entry | undefined): unknown =>
      !entry?.keySpan || this.format.untyped ? entry : `${entry.keySpan.start} ${entry.keySpan.end} ${entry.key}`;
    const byText = new Map(
      targets.toReversed().map((each) => [textIdOf(entryIn(original, each.parent, each.key)), each]),
    );
    const met = new Set<Target>();
    const repeats: Plan["repeats"] = [];
    let isThroughAlias = false;
    const wanted = withKeysNamed(original.root, (entry, parent) => {
      const target = byText.get(textIdOf(entry));
      if (!target) return entry.key;
      // The anchor comes first.
      if (met.has(target)) repeats.push({ target, path: [...parent, entry.key] });
      else isThroughAlias ||= formatPath(parent) !== formatPath(target.parent);
      met.add(target);
      return target.name;
    });
    return { wanted: isThroughAlias ? undefined : wanted, repeats };
  }

  private rewrite(original: Version, wanted: Node, targets: readonly Target[]): Version | undefined {
    const { text } = this.format.stringify({ root: wanted }, { loss: "lossy" });
    const converted = text === undefined ? undefined : this.read({ name: "", text }, []);
    for (const target of targets) {
      const keySpan = entryIn(converted, target.parent, target.name)?.keySpan;
      if (keySpan) this.written.set(target, textOf(keySpan));
    }
    const ifRight = (version: Version | undefined): Version | undefined =>
      version && compareTrees(wanted, version.root).length === 0 ? version : undefined;
    return ifRight(this.renameAllLines(original, targets)) ?? ifRight(this.renameByLines(original, targets));
  }

  /** Its later lines may spell the key in another case. */
  private keyIn({ root }: Version, parent: Path, spelling: string): string {
    return String(this.format.resolvePath(root, [...parent, spelling]).at(-1));
  }

  private oldEntryIn(version: Version | undefined, { parent, key, name }: Target): Entry | undefined {
    const found = version && this.keyIn(version, parent, key);
    return found === undefined || found === name ? undefined : entryIn(version, parent, found);
  }

  /** Targets may share their text, which is then replaced once. */
  private read(original: Source, splices: readonly Splice[]): Version | undefined {
    const distinct = new Map(splices.map((splice) => [splice.start, splice]));
    const source = { ...original, text: applySplices(original.text, [...distinct.values()]) };
    const root = this.format.parse(source, asWritten(this.options)).document?.root;
    return root && { source, root };
  }

  /**
   * A key may be named on many lines, and the tree has the place of one. So each spelling of it in the text gets a number,
   * and the numbers that then end the keys of its map show its places.
   */
  private renameAllLines(before: Version, targets: readonly Target[]): Version | undefined {
    const { source } = before;
    const keys = [...new Set(targets.map(({ key }) => key))];
    const spans = keys.flatMap((key) => spellingsIn({ source, start: 0, end: source.text.length }, key));
    const numbers = spans.map((span, index) => insertAt(span.end - Number(/^["']/.test(textOf(span))), NUMBER + index));
    const numbered = this.read(source, numbers);
    const splices = targets.flatMap((target) => {
      const { parent, key, name } = target;
      const map = numbered && descend(numbered.root, parent);
      return (map?.kind === "map" ? map.entries : []).flatMap((entry) => {
        const [spelling = "", number] = entry.key.split(NUMBER);
        const span = spans[Number(number)];
        const isTarget = span && this.keyIn(before, parent, spelling) === this.keyIn(before, parent, key);
        return isTarget ? spelledLike(span, name, this.written.get(target)) : [];
      });
    });
    return splices.length > 0 ? this.read(source, splices) : undefined;
  }

  /** For a key that is written with escapes, or that cannot be numbered. The tree has the place of one line at a time. */
  private renameByLines(original: Version, targets: readonly Target[]): Version | undefined {
    for (let version: Version | undefined = original; version; ) {
      const left = targets.filter((target) => this.oldEntryIn(version, target));
      if (left.length === 0) return version;
      version = this.renameOneLine(version, left);
    }
    return undefined;
  }

  private renameOneLine(before: Version, targets: readonly Target[]): Version | undefined {
    const entries = targets.map((target) => this.oldEntryIn(before, target) as Entry);
    const places = targets.flatMap((target, index) => {
      const entry = entries[index] as Entry;
      const spans = this.format.traits.placesOfKey?.(entry) ?? [spanOf(entry.keySpan)];
      return spans.map((place) => ({ target, place, choices: [...spellingsIn(place, target.key), place] }));
    });
    const attempts = (places[0]?.choices ?? []).map((_, index) =>
      places.map(({ target, place, choices }) =>
        spelledLike(choices[index] ?? place, target.name, this.written.get(target)),
      ),
    );
    if (targets.every((target) => this.written.has(target)))
      attempts.push(places.map(({ target, place }) => replaceSpan(place, this.written.get(target) ?? "")));
    for (const splices of attempts) {
      const version = this.read(before.source, splices);
      const isRenamed = (target: Target, index: number): boolean =>
        this.oldEntryIn(version, target)?.keySpan?.start !== entries[index]?.keySpan?.start &&
        entryIn(version, target.parent, target.name) !== undefined;
      if (version?.source.text !== before.source.text && targets.every(isRenamed)) return version;
    }
    return undefined;
  }
}
