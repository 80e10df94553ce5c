import { type Advice, type Format, formatPath, type Node, type Source } from "@confshift/core";
import { isScalar, type Likeness, option, refuse, type Sample } from "@confshift/core/format";
import { compareTrees } from "@confshift/core/internal";
import { allFormats } from "./registry.js";

const SAMPLE_LENGTH = 100_000;
const LONGEST_LINE = 500;
const SETTING_LINE = /^[ \t]*[^\s#;]/m;

export interface Guess {
  readonly format: Format;
  /** Neither a name nor the strictness of the syntax backs it. */
  readonly isAssumed?: boolean;
  /** The other formats that the text could be in. They are parsed only when this is called. */
  alternatives(): Format[];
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

export function choiceBetween(first: Format, second: Format): Advice {
  return ["choose with ", option("from", first.name), " or ", option("from", second.name)];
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
    formats: readonly Format[],
  ) {
    const sample = sampleOf(source);
    this.likenesses = new Map(formats.map((format) => [format, format.traits.likeness?.(sample)]));
  }

  exact(): Guess | undefined {
    const format =
      this.looking("exact").find((each) => readAs(each, this.source).length > 0) ?? this.looking("unmistakable")[0];
    return format && { format, alternatives: () => [] };
  }

  /** A format that shows itself in the text and reads it, or else one that the text is certainly broken in. */
  certain(): Guess | undefined {
    const [first, ...others] = this.read("certain", "own");
    const format = first?.format ?? this.looking("certain")[0];
    return format && { format, isAssumed: true, alternatives: () => others.map((other) => other.format) };
  }

  guessed(): Guess | undefined {
    const [likely] = this.read("likely");
    const [possible, ...others] = likely ? [] : this.read("possible");
    if (possible) refuseDisagreement(possible, others, this.source);
    const broken = likely || possible ? undefined : this.looking("own")[0];
    if (broken) return { format: broken, isAssumed: true, alternatives: () => [] };
    const format = (likely ?? possible ?? this.read("fallback")[0])?.format ?? this.looking("exact")[0];
    const alternatives = (): Format[] =>
      this.read("likely", "possible", "fallback")
        .filter(({ dropsKeys }) => !dropsKeys)
        .flatMap((reading) => (reading.format === format ? [] : reading.format));
    return format && { format, isAssumed: true, alternatives };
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
export function guessFormat(source: Source, plugins: readonly Format[] | undefined): Guess {
  const start = { source, start: 0, end: 0 };
  const contest = new Contest(source, allFormats(plugins));
  // Every format reads a file that holds only comments.
  const guess =
    contest.exact() ?? (SETTING_LINE.test(source.text) ? (contest.certain() ?? contest.guessed()) : undefined);
  const advice = ["name the format with ", option("from")];
  return guess ?? refuse("unknown-format", "neither the name nor the content shows the format", start, advice);
}
