import type { Likeness, Sample } from "@confshift/core/format";

/** `.env.local` is one, but `.env.js` is a script. */
export const FILE_NAMES: RegExp =
  /(?:\.env|(?:^|\/)\.(?:flaskenv|env[.-][^/]+))$(?<!\.(?:[cm]?[jt]s|php|py|rb|md|gpg|enc))/i;

export function likeness({ text, lines, share }: Sample): Likeness | undefined {
  if (!/^(?:export +)?[A-Za-z_]\w*=/.test(lines[0] ?? "") || /^\[[\w .-]+\]\s*$/m.test(text)) return undefined;
  if (/^export +\w+=/m.test(text)) return "own";
  return share(/^[A-Z_][A-Z\d_]*=/) > 0.5 ? "likely" : "fallback";
}
