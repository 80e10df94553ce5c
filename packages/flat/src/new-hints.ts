import type { Path, Span, StringifyOptions } from "@confshift/core";
import { excerpt, type Report } from "@confshift/core/format";
import type { Dialect } from "./dialect.js";
import { formatHint, type Hint } from "./hints.js";

/** The key or header that a hint is about. */
export interface HintedLine {
  /** As it is written. */
  readonly name: string;
  readonly isHeader: boolean;
  readonly span: Span | undefined;
  readonly path?: Path;
}

/**
 * Decides which hints an edit writes. A file without hints belongs to another program, which takes no notice of them.
 * It gets none about a type, and a warning tells of any other.
 */
export class NewHints {
  private readonly fileHasHints: boolean;
  private hasWarned = false;

  constructor(
    text: string,
    private readonly dialect: Dialect,
    private readonly report: Report,
    options: StringifyOptions,
  ) {
    this.fileHasHints = options.hints === true || /^[ \t]*[#;!]\s*confshift:/m.test(text);
  }

  /** The part of `wanted` that is written. */
  admit(wanted: Hint, line: HintedLine): Hint {
    const { name, span, path } = line;
    const hasStandIn = wanted.key !== undefined && wanted.key !== name;
    if (hasStandIn) {
      const message = `${this.dialect.title} cannot spell this key; other programs will see it as ${name}`;
      this.report.warn("respelled", message, span, { path });
    }
    if (this.fileHasHints) return wanted;
    if (wanted.type === "null")
      this.report.note("hint-omitted", "null is written as an empty value, and reads back as one", span, { path });
    const hint = this.withoutType(wanted, line);
    if (!hasStandIn) this.warnOf(hint, line);
    return hint;
  }

  private withoutType(hint: Hint, { isHeader }: HintedLine): Hint {
    // Escapes are part of the text, and only its hint makes a list of a value that may mix types.
    const keepsShape = isHeader || this.dialect.readTypedList !== undefined;
    return {
      ...hint,
      type: hint.type === "escaped" ? hint.type : undefined,
      shape: keepsShape ? hint.shape : undefined,
    };
  }

  private warnOf(hint: Hint, { name, span, path }: HintedLine): void {
    const directives = formatHint(hint);
    if (!directives || this.hasWarned) return;
    this.hasWarned = true;
    const seen = hint.nested ? `they see a section named ${excerpt(name)}` : "they take it for a comment";
    const message = `this edit adds the hint "${directives}", which means nothing to other programs; ${seen}`;
    this.report.warn("reads-differently", message, span, { path });
  }
}
