import type { Likeness, Sample } from "@confshift/core/format";
import { type DialectName, PROGRAMS, type ProgramName, programNames } from "./programs.js";

const PLAIN_NAMES = /\.(?:ini|cfg|cnf)$|\.ini[-.](?:development|production|dist)$|(?:^|\/)(?:krb5|kdc)\.conf$/;

/** Matches the name of a file in any dialect. */
export function iniFileNames(): RegExp {
  const all = [...Object.values(PROGRAMS).map(({ fileNames }) => fileNames), PLAIN_NAMES];
  return new RegExp(all.map(({ source }) => source).join("|"), "i");
}

/** No name chooses `plain`: a file whose program is not known is read with warnings that `ini:plain` turns off. */
export function fileNamesOf(dialect: DialectName): RegExp {
  return new RegExp(dialect === "plain" ? "(?!)" : PROGRAMS[dialect].fileNames, "i");
}

/** The dialect that a file's name stands for, if it is that of a known program. */
export function dialectOfName(path: string): ProgramName | undefined {
  const name = path.replaceAll("\\", "/").toLowerCase();
  return programNames().find((program) => PROGRAMS[program].fileNames.test(name));
}

/** The dialect whose program has one of the headers or keys in `text`. */
export function dialectOfContent(text: string): ProgramName | undefined {
  return programNames().find((program) => PROGRAMS[program].tellingLines?.test(text));
}

/** Without a name, a file is in a dialect if its sections show that. Python's also serves for an unknown program that takes no quotes. */
export function likenessTo(name: DialectName, { text, lines }: Sample): Likeness | undefined {
  if (name !== "plain" && dialectOfContent(text) === name) return "own";
  // Python keeps quotes as text, so a file that has them around a value is hardly meant for it.
  const isVerbatim = /^\[/.test(lines.find((line) => line[0] !== ";") ?? "") && !/^[^=\n]*=[ \t]*["']/m.test(text);
  return name === "python" && isVerbatim && /[=:]/.test(text) ? "fallback" : undefined;
}

export function likenessToUnknown({ text }: Sample): Likeness | undefined {
  if (/^\[(?:Interface|Peer|libdefaults)\]/m.test(text)) return "own";
  if (/^[ \t]*;/m.test(text)) return "possible";
  return text.includes("=") ? "fallback" : undefined;
}
