import { printable } from "@confshift/core/internal";

// A stamp is the first line of a tigrc that `apply` wrote. Users store it, so its words must not change.

const STAMP = /^# Written by "confshift tig apply" from .*; make changes there\. Checksum ([\da-f]{8})(?:\r?\n){0,2}/;

/** FNV-1a. It has to tell an edit by hand, not a forgery. A checkout may change line ends, so they do not count. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text.replaceAll("\r\n", "\n"))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function withoutStamp(text: string): string {
  return text.replace(STAMP, "");
}

export function withStamp(text: string, origin: string): string {
  const body = withoutStamp(text);
  return `# Written by "confshift tig apply" from ${printable(origin)}; make changes there. Checksum ${checksumOf(body)}\n\n${body}`;
}

/** Whether a tigrc is as `apply` wrote it, and so holds nothing of the user's own. */
export function isUnchangedOutput(text: string): boolean {
  return STAMP.exec(text)?.[1] === checksumOf(withoutStamp(text));
}
