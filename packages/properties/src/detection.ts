import type { Likeness, Sample } from "@confshift/core/format";

export const FILE_NAMES: RegExp = /\.properties$/i;

export function likeness({ text, share }: Sample): Likeness | undefined {
  // Java keeps quotes as text, so a file that has them around a value is hardly meant for it.
  if (/^[ \t]*[[;]|^[ \t]*[\w.-]+[ \t]*=[ \t]*["']/m.test(text)) return undefined;
  return share(/^\s*(?:!|[\w.-]+\s*=)|\\$/) > 0.5 ? "fallback" : undefined;
}
