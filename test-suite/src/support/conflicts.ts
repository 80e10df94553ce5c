const CONFLICT = /^<{7}.*\r?\n((?:.*\r?\n)*?)(?:\|{7}.*\r?\n(?:.*\r?\n)*?)?={7}\r?\n((?:.*\r?\n)*?)>{7}.*\r?\n/gm;

/** A merged text with every conflict decided for one side. */
export function takeSide(text: string, side: "ours" | "theirs"): string {
  return text.replace(CONFLICT, side === "ours" ? "$1" : "$2");
}
