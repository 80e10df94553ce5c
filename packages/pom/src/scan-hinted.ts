import type { Comment, Source, Span } from "@confshift/core";
import { type Report, textOf } from "@confshift/core/format";
import {
  type Conventions,
  type Header,
  type Hint,
  impliesList,
  type LineListener,
  looksLikeHint,
  parseHint,
  reportDuplicateKey,
  type Setting,
} from "@confshift/flat/internal";
import { parseConventions } from "./conventions.js";
import { scan } from "./scan.js";

/** `names` with its last few joined into `key`, if that is what they spell. */
function withLastJoined(names: readonly string[], key: string | undefined): readonly string[] {
  const count = key?.split(".").length ?? 1;
  return count > 1 && key && names.slice(-count).join(".") === key ? names.toSpliced(-count, count, key) : names;
}

/** Hands lines on with what POM's own hints say of them: the conventions, and which dots are part of a key. */
class HintedLines implements LineListener {
  private conventions: Conventions = {};
  /** What the hints say of the next line. */
  private hint: Hint = {};
  /** The sections with the hint `dotted subsections`, by their full names. */
  private readonly dottedParents: Set<string> = new Set();
  /** The sections whose names have dots, by the names above them. One hint holds for all later headers. */
  private readonly dottedSections: Map<string, Set<string>> = new Map();
  private section: readonly string[] = [];
  /** By full key: to POM, `a.b` is one key, whether or not a hint keeps its dot. */
  private readonly defined: Map<string, { names: string; keySpan: Span }> | undefined;

  constructor(
    source: Source,
    private readonly listener: LineListener,
    private readonly report: Report,
  ) {
    if (/confshift:.*(?:dots|dotted|key ["'][^"'\n]*\.)/.test(source.text)) this.defined = new Map();
  }

  blank(): void {
    this.hint = {};
    this.listener.blank();
  }

  comment(comment: Comment, inline: boolean): void {
    const isHint = looksLikeHint(comment);
    const stated = isHint && parseConventions(comment.text);
    if (stated) {
      this.conventions = { ...this.conventions, ...stated };
      return;
    }
    if (isHint) this.hint = { ...this.hint, ...parseHint(comment) };
    this.listener.comment(comment, inline);
  }

  header({ names: written, span }: Header): void {
    const { key, dotted } = this.hint;
    const hinted = withLastJoined(written, key);
    if (hinted !== written && key) {
      const above = hinted.slice(0, -1).join(".");
      this.dottedSections.set(above, (this.dottedSections.get(above) ?? new Set()).add(key));
    }
    if (dotted) this.dottedParents.add(written.join("."));
    this.hint = {};
    this.section = this.dottedSections.size + this.dottedParents.size > 0 ? this.joinKnown(written) : written;
    this.listener.header({ names: this.section, span, numberedAreLists: this.conventions.numbered });
  }

  setting(setting: Setting): void {
    const written = [...setting.parents, setting.name];
    const names = this.conventions.dots ? [written.join(".")] : withLastJoined(written, this.hint.key);
    const implied = this.impliedHint(setting);
    this.hint = {};
    this.checkUnique([...this.section, ...names], setting.keySpan);
    this.listener.setting({ ...setting, parents: names.slice(0, -1), name: names.at(-1) ?? "", implied });
  }

  private impliedHint({ span, form, text }: Setting): Hint | undefined {
    if (this.conventions.commas && impliesList(textOf(span))) return { shape: "list" };
    return this.conventions.nulls && form === "bare" && text === "" ? { type: "null" } : undefined;
  }

  private joinKnown(written: readonly string[]): string[] {
    const names: string[] = [];
    for (let from = 0; from < written.length; ) {
      const above = written.slice(0, from).join(".");
      if (from > 0 && this.dottedParents.has(above)) return [...names, written.slice(from).join(".")];
      const known = this.dottedSections.get(above);
      let to = known ? written.length : from + 1;
      while (to > from + 1 && !known?.has(written.slice(from, to).join("."))) to--;
      names.push(written.slice(from, to).join("."));
      from = to;
    }
    return names;
  }

  /** The tree would take `a.b` as one key and as two for different keys, so its own check misses that pair. */
  private checkUnique(path: readonly string[], keySpan: Span): void {
    if (!this.defined) return;
    const [key, names] = [path.join("."), path.join(" ")];
    const earlier = this.defined.get(key);
    if (!earlier) this.defined.set(key, { names, keySpan });
    else if (earlier.names !== names) reportDuplicateKey(key, earlier.keySpan, keySpan, this.report);
  }
}

export function scanHinted(source: Source, listener: LineListener, report: Report): void {
  scan(source, source.text.includes("confshift:") ? new HintedLines(source, listener, report) : listener, report);
}
