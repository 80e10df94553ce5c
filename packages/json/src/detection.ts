import type { Likeness, Sample } from "@confshift/core/format";

export const JSONC_FILE_NAMES: RegExp = /\.(?:jsonc|code-workspace)$/i;
export const JSON5_FILE_NAMES: RegExp = /\.json5$/i;
export const JSONL_FILE_NAMES: RegExp = /\.(?:jsonl|ndjson)$/i;

const COMMENTS = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const OPENING = /^(?:\{|\[\s*(?:[{["\d\]]|-\d|\/[/*]|(?:true|false|null)\b))/;
const JSON5_LIST = /^\[\s*(?:'|[+-]?(?:\.?\d|Infinity\b|NaN\b))/;
const LONE_SCALAR = /^(?:".*"|-?\d[\d.eE+-]*|true|false|null)\s*(?:\/[/*][\s\S]*)?$/;

export function likenessToJson({ text }: Sample): Likeness | undefined {
  const value = text.replace(COMMENTS, "");
  return OPENING.test(value) || LONE_SCALAR.test(value) ? "exact" : undefined;
}

/** YAML would take a `//` comment for a part of the next key, so beside a key without quotes it settles the matter. */
export function likenessToJson5({ text }: Sample): Likeness | undefined {
  const value = text.replace(COMMENTS, "");
  if (!OPENING.test(value) && !JSON5_LIST.test(value)) return undefined;
  return /^\s*\/[/*]/m.test(text) && /^\s*[\w$]+: /m.test(value) && /^(?:\{|\[\s)/.test(value)
    ? "unmistakable"
    : "exact";
}

/** `[1]` alone on a line may be a header. */
export function likenessToLines({ text }: Sample): Likeness | undefined {
  return /^\s*(?:\{|\[.*,)/.test(text) ? "exact" : undefined;
}
