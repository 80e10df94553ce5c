import type { Likeness, Sample } from "@confshift/core/format";

export const JSONC_FILE_NAMES: RegExp = /\.(?:jsonc|code-workspace)$/i;
export const JSONL_FILE_NAMES: RegExp = /\.(?:jsonl|ndjson)$/i;

const COMMENTS = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const OPENING = /^(?:\{|\[\s*(?:[{["\d\]]|-\d|\/[/*]|(?:true|false|null)\b))/;
const LONE_SCALAR = /^(?:".*"|-?\d[\d.eE+-]*|true|false|null)\s*(?:\/[/*][\s\S]*)?$/;

export function likenessToJson({ text }: Sample): Likeness | undefined {
  const value = text.replace(COMMENTS, "");
  return OPENING.test(value) || LONE_SCALAR.test(value) ? "exact" : undefined;
}

/** `[1]` alone on a line may be a header. */
export function likenessToLines({ text }: Sample): Likeness | undefined {
  return /^\s*(?:\{|\[.*,)/.test(text) ? "exact" : undefined;
}
