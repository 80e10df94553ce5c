import { indentationAt, insertLines, lineStart, removeLines, replaceSpan, type Splice } from "@confshift/core/format";
import { formatHint, type Hint } from "./hints.js";
import type { Outline, OutlineLine } from "./outline.js";

/** Gathers what an edit does to the hints of lines that stay, so that each hint is spliced once. */
export class HintEdits {
  private readonly wanted: Map<OutlineLine, Hint> = new Map();
  /** The sections that `after` hints name. Few are, and the removal of any other needs no search. */
  private followed: Set<string | undefined> | undefined;

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
    private readonly commentMarker: string,
  ) {}

  /** A directive that is given as undefined is taken out. */
  change(line: OutlineLine, directives: Hint): void {
    this.wanted.set(line, { ...line.hint, ...this.wanted.get(line), ...directives });
  }

  /** An `after` hint names a sibling section. Where the section `key` below `names` goes, so does the hint. */
  forgetPlacesAfter(names: readonly string[], key: string): void {
    this.followed ??= new Set(this.outline.lines.map(({ hint }) => hint?.after));
    if (!this.followed.has(key)) return;
    for (const line of this.outline.under(names)) {
      if (line.hint?.after === key && line.section.length === names.length) this.change(line, { after: undefined });
    }
  }

  splices(): Splice[] {
    const { text } = this;
    return [...this.wanted].flatMap(([line, hint]) => {
      const directives = formatHint(hint);
      if (directives === formatHint(line.hint ?? {}) || this.outline.removed.has(line)) return [];
      const comment = `${this.commentMarker} confshift: ${directives}`;
      const old = line.hint?.span;
      if (old) return directives ? replaceSpan(old, comment) : removeLines(text, old.start, old.end);
      return insertLines(lineStart(text, line.start), `${indentationAt(text, line.start)}${comment}\n`);
    });
  }
}
