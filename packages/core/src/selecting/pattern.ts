import { formatPath, type Path } from "../model/format-path.js";
import { checkedPath, parsePath, tryParsePath } from "../model/path.js";

/** A field of an item, and the text that it must have, must not have, or must start with. */
export interface FieldTest {
  readonly field: string;
  readonly operator: "=" | "!=" | "^=";
  readonly text: string;
}

/** `[]`, `[*]`, `[**]` or `[name=web]`. */
export type Selector =
  { readonly kind: "append" | "every" | "deep" } | { readonly kind: "where"; readonly tests: readonly FieldTest[] };

/** A path that may hold selectors and negative indexes, and so stands for any number of places. */
export interface Pattern {
  readonly steps: readonly (Path[0] | Selector)[];
  /** Whether a key may be a part of a longer one with dots in it. One that is quoted, or in an array, is whole. */
  mayJoin(key: string): boolean;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const KEY = String.raw`(\.?)(?:(${QUOTED})|([^."'[\]][^.[\]]*))`;
const FIELD_TEST = String.raw`((?:${QUOTED}|\[\d+\]|[^=,"'[\]])+?)([!^]?=)\s*(?:(${QUOTED})\s*|([^,\]"'][^,\]]*)?)([,\]])`;
/** Brackets that hold no index or selector are a part of their key, as in `Name[de]`. */
const KEY_SUFFIX = String.raw`(?:\[(?!(?:-?\d+|\*+)\])[^="'[\]]+\])+`;
const SPELLINGS = { append: "", every: "*", deep: "**" } as const;

function unquote(quoted: string): string | undefined {
  return tryParsePath(quoted)?.[0] as string | undefined;
}

class PatternReader {
  readonly quotedKeys: Set<string> = new Set();
  private at = 0;

  constructor(private readonly text: string) {}

  /** Undefined where the text is no pattern. */
  steps(): Pattern["steps"] | undefined {
    const steps: Pattern["steps"][0][] = [];
    while (this.at < this.text.length) {
      const step = this.take("\\.?\\[") ? this.bracketed() : this.key(steps.length === 0);
      if (step === undefined) return undefined;
      steps.push(step);
    }
    return steps;
  }

  private take(pattern: string): RegExpExecArray | null {
    const sticky = new RegExp(pattern, "y");
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  private key(isFirst: boolean): string | undefined {
    const [match, dot, quoted, bare] = this.take(KEY) ?? [];
    if (!match || (!isFirst && !dot)) return undefined;
    if (quoted === undefined) return bare + (this.take(KEY_SUFFIX)?.[0] ?? "");
    const key = unquote(quoted);
    if (key !== undefined) this.quotedKeys.add(key);
    return key;
  }

  private bracketed(): number | Selector | undefined {
    const simple = this.take("(-?\\d+|\\*{0,2})\\]")?.[1];
    const kind = (["append", "every", "deep"] as const).find((each) => SPELLINGS[each] === simple);
    if (kind) return { kind };
    if (simple !== undefined) return simple === "-0" ? undefined : Number(simple);
    const tests: FieldTest[] = [];
    for (;;) {
      const [, field, operator, quoted, bare = "", closing] = this.take(FIELD_TEST) ?? [];
      const text = quoted === undefined ? bare.trimEnd() : unquote(quoted);
      if (field === undefined || text === undefined || !tryParsePath(field.trim())) return undefined;
      tests.push({ field: field.trim(), operator: operator as FieldTest["operator"], text });
      if (closing === "]") return { kind: "where", tests };
    }
  }
}

export function toPattern(path: Path | string): Pattern {
  if (typeof path !== "string") return { steps: checkedPath(path), mayJoin: () => false };
  const reader = new PatternReader(path);
  // Where this reader fails, parsePath says how a path is written.
  return { steps: reader.steps() ?? parsePath(path), mayJoin: (key) => !reader.quotedKeys.has(key) };
}

function formatSelector(selector: Selector): string {
  if (selector.kind !== "where") return `[${SPELLINGS[selector.kind]}]`;
  return `[${selector.tests.map(({ field, operator, text }) => field + operator + text).join(",")}]`;
}

export function formatPattern(steps: Pattern["steps"]): string {
  const parts = steps.map((step, index) => {
    if (typeof step === "object") return formatSelector(step);
    return (index > 0 && typeof step === "string" ? "." : "") + formatPath([step]);
  });
  return parts.join("");
}

export function hasSelector({ steps }: Pattern, kind: Selector["kind"]): boolean {
  return steps.some((step) => typeof step === "object" && step.kind === kind);
}
