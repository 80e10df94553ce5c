import { type Format, formatPath, type Node, type Source } from "@confshift/core";
import { isScalar, type Likeness, refuse, type Sample } from "@confshift/core/format";
import { compareTrees } from "@confshift/core/internal";
import { type FormatName, formatNames, formats } from "./registry.js";

const SAMPLE_LENGTH = 100_000;
const LONGEST_LINE = 500;

/** Where several formats look equally like a text, the first is taken. The dialects follow these. */
const PREFERENCE: readonly FormatName[] = ["tigrc", "toml", "gitconfig", "pom", "yaml", "env", "ini", "properties"];

export interface Guess {
  readonly format: Format;
  /** The other formats that the text could be in. They are parsed only when this is called. */
  rivals(): Format[];
}

interface Reading {
  readonly format: Format;
  readonly root: Node;
  /** A key is given twice, and this format has no place for the first value. */
  readonly dropsKeys: boolean;
}

function sampleOf(source: Source): Sample {
  // The start of a line shows its syntax, and short lines keep every pattern quick.
  const all = source.text
    .slice(0, SAMPLE_LENGTH)
    .split(/\r?\n/)
    .map((line) => (line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE - 1) + line.at(-1) : line));
  const lines = all.filter((line) => /^\s*[^#\s]/.test(line));
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / (lines.length || 1);
  return { text: all.filter((line) => line.trim()).join("\n"), lines, share };
}

/** Nothing where the format refuses the text, or has to stretch to read a line of it. */
function readAs(format: Format, source: Source): Reading[] {
  const { document, diagnostics } = format.parse(source);
  const isStretched = diagnostics.some(({ code, loss }) => code === "doubtful-line" && loss);
  const dropsKeys = diagnostics.some(({ code }) => code === "duplicate-key");
  return document && !isStretched ? [{ format, root: document.root, dropsKeys }] : [];
}

export function choiceBetween(first: Format, second: Format): string {
  return `choose with \`from: "${first.name}"\` or \`from: "${second.name}"\``;
}

function refuseDisagreement(first: Reading, others: readonly Reading[], source: Source): void {
  for (const other of others) {
    const [difference] = compareTrees(first.root, other.root);
    if (!difference) continue;
    const titles = `${first.format.title} or ${other.format.title}`;
    const message = `this could be ${titles}, which read ${formatPath(difference.path) || "it"} differently`;
    const span = (difference.before ?? difference.after)?.span ?? { source, start: 0, end: 0 };
    refuse("unknown-format", message, span, choiceBetween(first.format, other.format));
  }
}

/** Weighs the formats by how much they say that the text looks like them, and by whether they read it. */
class Contest {
  private readonly likenesses: ReadonlyMap<Format, Likeness | undefined>;
  private readonly readings: Map<Format, Reading[]> = new Map();

  constructor(
    private readonly source: Source,
    sample: Sample,
  ) {
    const names = new Set([...PREFERENCE, ...formatNames()]);
    this.likenesses = new Map([...names].map((name) => [formats[name], formats[name].traits.likeness?.(sample)]));
  }

  /** A format that shows itself in the text and reads it, or else one that the text is plainly broken in. */
  certain(): Guess | undefined {
    const [first, ...others] = this.read("plain", "own");
    const format = first?.format ?? this.looking("plain")[0];
    return format && { format, rivals: () => others.map((other) => other.format) };
  }

  guessed(): Guess | undefined {
    const [likely] = this.read("likely");
    const [possible, ...others] = likely ? [] : this.read("possible");
    if (possible) refuseDisagreement(possible, others, this.source);
    const broken = likely || possible ? undefined : this.looking("own")[0];
    if (broken) return { format: broken, rivals: () => [] };
    const format = (likely ?? possible ?? this.read("fallback")[0])?.format;
    const rivals = (): Format[] =>
      this.read("likely", "possible", "fallback")
        .filter(({ dropsKeys }) => !dropsKeys)
        .flatMap((reading) => (reading.format === format ? [] : reading.format));
    return format && { format, rivals };
  }

  private looking(...levels: Likeness[]): Format[] {
    return [...this.likenesses].flatMap(([format, likeness]) => (likeness && levels.includes(likeness) ? format : []));
  }

  private read(...levels: Likeness[]): Reading[] {
    return this.looking(...levels).flatMap((format) => {
      // Nearly any text is a YAML string.
      const found =
        this.readings.get(format) ??
        readAs(format, this.source).filter(({ root }) => format.untyped || !isScalar(root));
      this.readings.set(format, found);
      return found;
    });
  }
}

/** The format of a text whose name shows none. Refuses content that shows none either, or two that disagree. */
export function guessFormat(source: Source): Guess {
  const { json, jsonl } = formats;
  const sure = (format: Format): Guess => ({ format, rivals: () => [] });
  const opening = source.text.slice(0, SAMPLE_LENGTH).trimStart();
  const start = { source, start: 0, end: 0 };
  if (/^<[?!a-z]/i.test(opening)) {
    const message = "this is XML, which confshift does not read; its POM is pommicket's language, not Maven's pom.xml";
    refuse("syntax", message, start);
  }
  if (readAs(json, source).length > 0) return sure(json);
  if (/^(?:\{|\[.*,)/.test(opening) && readAs(jsonl, source).length > 0) return sure(jsonl);
  const contest = new Contest(source, sampleOf(source));
  const guess = contest.certain() ?? contest.guessed();
  if (guess) return guess;
  if (/^(?:\{|\[\s*[{["\d])/.test(opening)) return sure(json);
  return refuse(
    "unknown-format",
    "neither the name nor the content shows the format",
    start,
    "name the format with `from`",
  );
}
