import type { Likeness, Sample } from "@confshift/core/format";
import { hasPlainHint, mayBeStoredAsPlain } from "./plain-dialect/stored.js";
import { type DialectName, PROGRAMS, type ProgramName, programNames } from "./programs.js";

const PLAIN_NAMES = /\.(?:ini|cfg|cnf)$|\.ini[-.](?:development|production|dist)$/;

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
  return programNames().find((name) => {
    const { tellingLines, header } = PROGRAMS[name];
    return tellingLines?.test(text) && (header !== undefined || !/^\[/m.test(text));
  });
}

/** A header, a comment, or a key that is made of words. `a==1` and `a += (` are other languages. */
const OWN_LINE = /^\s*(?:\[.*\]|;|[\w\xc0-\uffff/@!.*"][^=:(){}<>|&+]*(?:\[.*\]\s*)?[=:](?![=>~]|\s*\($))/u;
/** No key has so many words, but a line of a crontab does. */
const SENTENCE = /^\s*(?:[^\s=:;[]+\s+){6}[^\s=:]/;
/** Below a header, a line may also be a flag, close a block, or go on with a value. */
const LINE_OF_SECTION = /^(?:\s|[\w.-]+\s*$|!include|\})/;

/** Nearly any text can be read as INI, so that is no evidence. Nearly all of its lines must look the part. */
function looksLikeIni({ text, lines }: Sample): boolean {
  const hasHeader = /^\s*\[.*\]/m.test(text);
  const own = lines.filter(
    (line) => (OWN_LINE.test(line) && !SENTENCE.test(line)) || (hasHeader && LINE_OF_SECTION.test(line)),
  );
  return own.length >= lines.length * 0.9;
}

/** Without a name, a file is in a dialect if its sections show that. Python's also serves for an unknown program that takes no quotes. */
export function likenessTo(name: DialectName, sample: Sample): Likeness | undefined {
  const { text, lines } = sample;
  if (name !== "plain" && PROGRAMS[name].tellingLines?.test(text) && dialectOfContent(text) === name)
    return mayBeStoredAsPlain(text) && hasPlainHint(text) && PROGRAMS[name].commentMarker !== ";" ? undefined : "own";
  // Python keeps quotes as text, so a file that has them around a value is hardly meant for it.
  const isVerbatim = /^\[/.test(lines.find((line) => line[0] !== ";") ?? "") && !/^[^=\n]*=[ \t]*["']/m.test(text);
  return name === "python" && isVerbatim && /[=:]/.test(text) && looksLikeIni(sample) ? "fallback" : undefined;
}

export function likenessToUnknown(sample: Sample): Likeness | undefined {
  const { text } = sample;
  if (!looksLikeIni(sample)) return undefined;
  if (/^[ \t]*;/m.test(text)) return "possible";
  return text.includes("=") ? "fallback" : undefined;
}
