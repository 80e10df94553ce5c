import { type Advice, locate, type Span } from "@confshift/core";
import { lineEnd, lineStart, option, type Report, textOf } from "@confshift/core/format";
import { addTo } from "@confshift/core/internal";
import type { LineListener, Scan, Setting } from "@confshift/flat/internal";
import type { DialectName } from "../programs.js";
import { isShare } from "./values.js";

/** Something that the plain reading or writing does in one way, and some program in another. */
export interface Doubt {
  readonly message: string;
  readonly dialects: readonly DialectName[];
  /** Only the first of the dialects minds, so this is a note unless the file looks like one of its own. */
  readonly isMinor?: boolean;
}

const MOST_LINES_NAMED = 5;

const QUOTES: Doubt = {
  message: "these quotes are taken off, as npm, PHP and MySQL do; to Python and systemd they are part of the value",
  dialects: ["npm", "php", "python", "systemd"],
};
const COMMENT: Doubt = {
  message: "the rest of this line is read as a comment; to Python and systemd it is part of the value",
  dialects: ["npm", "php", "python", "systemd"],
};
const ESCAPES: Doubt = {
  message: "a backslash here is read as an escape, as npm does; Python, PHP and systemd keep it",
  dialects: ["npm", "php", "python", "systemd"],
};
const BACKSLASHES: Doubt = {
  message: "these backslashes are kept; npm or MySQL reads an escape here, and systemd joins lines at a last one",
  dialects: ["python", "npm", "mysql", "systemd"],
};
const COLON: Doubt = { message: 'to Python, this key ends at its ":"', dialects: ["python", "npm"] };
const CONTINUED: Doubt = {
  message: "the indented lines below go on with this value, as Python reads them; npm does not",
  dialects: ["python", "npm"],
};
const INDENTED: Doubt = {
  message: "this indented line is read as a key; to Python it goes on with the value above",
  dialects: ["python", "npm"],
};
const REPEATED: Doubt = {
  message: "this repeated key is read as a list, as systemd and MySQL do; npm and PHP take the last value",
  dialects: ["systemd", "mysql", "npm", "php"],
};
const BRACKETS: Doubt = {
  message: "key[] is a list to npm and PHP; systemd and MySQL repeat the key, and Python indents the items",
  dialects: ["npm", "php", "systemd", "python"],
};

export function choiceOf(side: "from" | "to", dialects: readonly DialectName[]): Advice {
  const separator = dialects.length > 2 ? ", " : " or ";
  const choices = dialects.flatMap((name) => [separator, option(side, `ini:${name}`)]);
  return ["name the file's program with ", ...choices.slice(1)];
}

/** The dialect that a text seems to be in. It is passed in, so that a bundle of `parse` holds no dialect. */
export type Guesser = (text: string) => DialectName | undefined;

/** Gathers the places of each doubt, so that a long file gets one warning for each kind. */
export class Doubts {
  private readonly places: Map<Doubt, (Span | undefined)[]> = new Map();

  add(doubt: Doubt, span: Span | undefined): void {
    addTo(this.places, doubt, span);
  }

  /** `text` is the INI file, and `side` the option that would have named its dialect. */
  report(text: string, side: "from" | "to", report: Report, guess?: Guesser): void {
    if (this.places.size === 0) return;
    const likely = guess?.(text);
    // A tree that is nested deeper than sections go is hardly meant for one of those programs.
    const isOwn = !likely && /^; confshift: nested/m.test(text);
    for (const [{ message, dialects, isMinor }, [span, ...others]] of this.places) {
      const severity = isOwn || (isMinor && likely !== dialects[0]) ? "note" : "warning";
      const suggestion = choiceOf(side, likely ? [likely] : dialects);
      const lines = others.slice(0, MOST_LINES_NAMED).flatMap((other) => (other ? locate(other).line : []));
      const more = others.length > lines.length ? ` and ${others.length - lines.length} more` : "";
      const also = lines.length > 0 ? ` (also on line ${[...new Set(lines)].join(", ")}${more})` : "";
      const alsoAt = side === "from" && others.length > 0 ? others.flatMap((other) => other?.start ?? []) : undefined;
      report.add({ code: "reads-differently", severity, message: message + also, span, suggestion, alsoAt });
    }
  }
}

function doubtOfValue({ span, form, text, spelling }: Setting): Doubt | undefined {
  if (form === "absent") return undefined;
  if (form === "quoted") return QUOTES;
  const next = span.source.text[span.end];
  if (next === " " || next === "\t") {
    if (textOf({ ...span, start: span.end, end: lineEnd(span.source.text, span.end) }).trim()) return COMMENT;
  }
  if (spelling === undefined) return undefined;
  const written = textOf(span);
  if (written.includes("\n")) return CONTINUED;
  if (written !== text) return ESCAPES;
  return isShare(written) || /\\(?:[ntrbs"']|$)/.test(written) ? BACKSLASHES : undefined;
}

/** A scanner that also warns where the dialects read a line differently, on the lines that `matters` chooses. */
export function withDoubts(scan: Scan, guess?: Guesser, matters: (line: Span) => boolean = () => true): Scan {
  return (source, listener, report) => {
    const doubts = new Doubts();
    const keys = new Set<string>();
    let above: { column: number; span: Span } | undefined;
    const note = (doubt: Doubt | false | undefined, span: Span): void => {
      if (doubt && matters(span)) doubts.add(doubt, span);
    };
    const doubting: LineListener = {
      blank: () => listener.blank(),
      comment: (comment, inline) => listener.comment(comment, inline),
      header(header) {
        keys.clear();
        above = undefined;
        listener.header(header);
      },
      setting(setting) {
        const { name, keySpan, span, listed } = setting;
        const column = keySpan.start - lineStart(source.text, keySpan.start);
        note(doubtOfValue(setting), span);
        note(listed ? BRACKETS : keys.has(name) && REPEATED, keySpan);
        note(setting.form !== "absent" && /^[\w .-]+:/.test(name) && COLON, keySpan);
        if (above && column > above.column && (matters(above.span) || matters(span))) doubts.add(INDENTED, keySpan);
        keys.add(name);
        above = { column, span };
        listener.setting(setting);
      },
    };
    scan(source, doubting, report);
    doubts.report(source.text, "from", report, guess);
  };
}
