import type { Source } from "@confshift/core";
import type { Likeness, Sample } from "@confshift/core/format";

/** `.env.local` is one, but `.env.js` is a script. */
const PLAIN_NAMES = /(?:\.env|(?:^|\/)\.env[.-][^/]+)$(?<!\.(?:[cm]?[jt]s|php|py|rb|md|gpg|enc))/;

/** A file without an extension in such a folder, as in /etc. Other programs have a `default` folder too. */
const IN_SHELL_FOLDER = /(?:^|\/)(?:default|sysconfig(?:\/[^/]+)?)\/[^/.][^/]*$(?<!\.[a-z]\w*)/i;
const SHELL_NAMES = /(?:^|\/)(?:(?:os|lsb|initrd)-release|\.envrc)$|(?<=(?:^|\/)default\/grub\.d\/[^/]+)\.cfg$/;

/** An assignment of one word, or the start of a command that such files have. */
const SHELL_LINE =
  /^\s*(?:\w+=(?:\S*(?:["'`\\]|\$[({])|\(|\S*\s*(?:[#;]|$))|(?:[.:[]|if|test|case|for|export|readonly|set|unset|umask|ulimit|source)\s)/;

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}

export function fileNamesOf(program: string): RegExp {
  if (program === "sh") return anyOf(IN_SHELL_FOLDER, SHELL_NAMES);
  if (program === "python") return /(?:^|\/)\.flaskenv$/i;
  return program === "docker" ? /(?:^|\/)env\.list$/i : /(?!)/;
}

/** Matches the name of a file in any dialect. */
export function envFileNames(): RegExp {
  return anyOf(PLAIN_NAMES, ...["sh", "python", "docker"].map(fileNamesOf));
}

/** A folder's name counts only where the file's first line, if it has any, could be sh. */
export function doubtsName({ name, text }: Source): boolean {
  if (!IN_SHELL_FOLDER.test(name.replaceAll("\\", "/"))) return false;
  const first = /^[ \t]*[^#\s].{0,500}/m.exec(text)?.[0];
  return first !== undefined && !SHELL_LINE.test(first);
}

export function likeness({ text, lines, share }: Sample): Likeness | undefined {
  if (!/^(?:export +)?[A-Za-z_]\w*=/.test(lines[0] ?? "") || /^\[[\w .-]+\]\s*$/m.test(text)) return undefined;
  if (/^export +\w+=/m.test(text)) return "own";
  return share(/^[A-Z_][A-Z\d_]*=/) > 0.5 ? "likely" : "fallback";
}
