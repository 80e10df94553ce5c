// A schema's regular expression can take years over a short text. Only Node can stop a match that is running.

import { ConfigError } from "@confshift/core";
import { endsWithin } from "#time-limit";

const LIMIT_SECONDS = 2;
/** A match of at most so many steps needs no time limit. */
const FEW_STEPS = 1e6;
/** Where so many were done in the time, the file is large or the machine busy, and the work goes on. */
const MANY_MATCHES = 1000;

/** JSON Schema asks for Unicode patterns, but many schemas hold escapes that only the older syntax allows. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

export function spellPattern({ source }: RegExp): string {
  return `/${source.length > 120 ? `${source.slice(0, 117)}...` : source}/`;
}

/** A match that was given up. `text` is the key or value, so that its place can be found. */
export class SlowMatch extends ConfigError {
  readonly #text: string;

  constructor(pattern: RegExp, text: string) {
    const message = `the schema's pattern ${spellPattern(pattern)} gave no answer in ${LIMIT_SECONDS} seconds`;
    const suggestion = "a pattern takes so long mostly over text that does not match it";
    super([{ code: "limit", severity: "error", message, suggestion }]);
    this.#text = text;
  }

  get text(): string {
    return this.#text;
  }
}

/** The longest text that is surely matched in few steps. Each repeat may end anywhere, and each choice doubles the ways. */
function longestQuickText({ source }: RegExp): number {
  const outline = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, "x").replaceAll("(?", "(");
  if (/\)[*+{]/.test(outline)) return 0;
  const count = (signs: RegExp): number => outline.match(signs)?.length ?? 0;
  const starts = /^\^[^|]*$/.test(outline) ? 0 : 1;
  return (FEW_STEPS / 2 ** count(/[|?]/g)) ** (1 / Math.max(1, starts + count(/[*+{]/g))) - 1;
}

interface Match {
  readonly pattern: RegExp;
  readonly text: string;
}

/**
 * Runs patterns under a time limit. Setting a limit costs as much as a thousand matches, so those that need one are put
 * off and then run together.
 */
export class Matcher {
  private readonly answers: Map<RegExp, Map<string, boolean>> = new Map();
  private putOff: Match[] = [];

  /** The pattern's test, for use within `settle`. A match that is put off counts as true for now. */
  testOf(pattern: RegExp): (text: string) => boolean {
    const longest = longestQuickText(pattern);
    return (text) => {
      if (text.length <= longest) return pattern.test(text);
      const answers = this.answers.get(pattern) ?? new Map<string, boolean>();
      if (!answers.has(text)) {
        this.answers.set(pattern, answers.set(text, true));
        this.putOff.push({ pattern, text });
      }
      return answers.get(text) === true;
    };
  }

  /**
   * Repeats `work` until all the answers that it got were right.
   * @throws SlowMatch
   */
  settle<Result>(work: () => Result): Result {
    try {
      for (;;) {
        const result = work();
        if (this.runPutOff()) return result;
      }
    } finally {
      this.answers.clear();
      this.putOff = [];
    }
  }

  /** Whether they all matched. */
  private runPutOff(): boolean {
    const matches = this.putOff.splice(0);
    const results: boolean[] = [];
    while (results.length < matches.length) {
      const left = matches.slice(results.length);
      const hasEnded = endsWithin(LIMIT_SECONDS, () => {
        for (const { pattern, text } of left) results.push(pattern.test(text));
      });
      const stopped = hasEnded ? undefined : matches[results.length];
      if (stopped && left.indexOf(stopped) < MANY_MATCHES) throw new SlowMatch(stopped.pattern, stopped.text);
    }
    for (const [index, { pattern, text }] of matches.entries()) {
      this.answers.get(pattern)?.set(text, results[index] === true);
    }
    return !results.includes(false);
  }
}

/** @throws SlowMatch */
export function matches(pattern: string, text: string): boolean {
  const matcher = new Matcher();
  const test = matcher.testOf(compilePattern(pattern));
  return matcher.settle(() => test(text));
}
