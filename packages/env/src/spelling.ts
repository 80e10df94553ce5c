import { hasLoneSurrogate, type Remark } from "@confshift/core/internal";
import { readAlone, readsAs, USUAL_PROGRAMS } from "./agreement.js";
import { joinPieces, type Piece, type Program, referencesIn } from "./program.js";
import { docker } from "./programs/docker.js";
import { closeOfQuote, dotenv } from "./programs/dotenv.js";
import { sh } from "./programs/sh.js";
import { piecesOfText } from "./references.js";
import { meaningOf } from "./scan-dialect.js";

// A value is spelled by trial: of the spellings that the file's program reads rightly, the one that most others do too.
// Where a function here takes no program, the file is a plain one.

/** Text that needs no quotes for any program. */
const WORD = /^(?!~)(?!.*:~)[^\s\x00-\x1f\x7f-\x9f"'`$\\#&;|<>(){}]*$/u;
/** Text that a program other than sh may read without quotes. */
const LINE = /^(?![\s"'`])[^\x00-\x1f\x7f-\x9f\u2028\u2029]*(?<!\s)$/u;
/** sh takes the second word of `C:\Program Files\` for a command, but finds none with a capital or a last backslash. */
const WINDOWS_FOLDER =
  /^[\xc0-\u1fff\u3040-\ud7ff\w:.\\-]+ (?:[A-Z(][\xc0-\u1fff\u3040-\ud7ff\w .()\\-]*|[\xc0-\u1fff\u3040-\ud7ff\w.\\-]*)\\ $/u;
/** Docker's client reads lines of up to 64 KiB, and the name needs some of that. */
const LONGEST_FOR_DOCKER = 65_000;

function inPlainQuotes(text: string, like: string): string[] {
  const double = text.includes('"') ? [] : [`"${text.replaceAll("\r", "\\r")}"`];
  const single = text.includes("'") ? [] : [`'${text}'`];
  const prefersSingle = like[0] === "'" || (like[0] !== '"' && /[$\\]/.test(text));
  return prefersSingle ? [...single, ...double] : [...double, ...single];
}

/** Spellings after which no program takes the lines below for more of the value. The scanner knows them by `GUARD`. */
function guarded(text: string): string[] {
  const bare = LINE.test(text) ? [`${text} `, `${text} #'`, `${text} #"`] : [];
  return text.includes("'") ? bare : [...bare, `'${text}' # 'ends here`];
}

function runsNothing(spelling: string, allowed: readonly string[]): boolean {
  const reading = readAlone(sh, spelling);
  const isHarmless = (reference: string): boolean =>
    /^\$(?:\{\w+\}|[^({]+)$/.test(reference) || allowed.includes(reference);
  return !!reading && !reading.isVerbatim && referencesIn(reading.pieces).every(isHarmless);
}

function candidates(pieces: readonly Piece[], program: Program | undefined, like: string): string[] {
  const text = joinPieces(pieces);
  const references = referencesIn(pieces);
  const isWord = pieces.every((piece) => typeof piece !== "string" || WORD.test(piece));
  const isBareFirst = isWord && (references.length > 0 ? /^[^"'`]/.test(like) : !/^["'`]/.test(like));
  const usual = [...(isBareFirst ? [text] : []), ...inPlainQuotes(text, like)];
  const bare = LINE.test(text) ? [text] : [];
  if (program) return [...usual, ...program.escape(pieces), ...bare].filter((each) => readsAs(program, each, pieces));
  return [...usual, ...bare, ...guarded(text)].filter(
    (each) => readsAs(dotenv, each, pieces) && (runsNothing(each, references) || WINDOWS_FOLDER.test(each)),
  );
}

export function misreaders(spelling: string, pieces: readonly Piece[]): Program[] {
  return USUAL_PROGRAMS.filter((program) => !readsAs(program, spelling, pieces));
}

/** Undefined where no spelling will do. `like` is the value that this one replaces, whose quotes it follows. */
export function spellPieces(pieces: readonly Piece[], program: Program | undefined, like = ""): string | undefined {
  let best: { spelling: string; cost: number } | undefined;
  for (const spelling of candidates(pieces, program, like).filter((each) => !each.includes("\r"))) {
    // A program that cannot read the line at all costs a little more than one that misreads the value.
    const cost = misreaders(spelling, pieces).reduce((sum, each) => sum + (readAlone(each, spelling) ? 10 : 11), 0);
    if (cost === 0) return spelling;
    if (!best || cost < best.cost) best = { spelling, cost };
  }
  return best?.spelling;
}

/** Most text has a spelling that all the usual programs are known to agree on, and needs no trial. */
export function agreedSpelling(text: string, like = ""): string | undefined {
  if (WORD.test(text) && !/^["'`]/.test(like)) return text;
  const single = /['\\\r]|\$\{/.test(text) ? undefined : `'${text}'`;
  const double = /["`$\\\r]/.test(text) ? undefined : `"${text}"`;
  return like[0] === "'" ? (single ?? double) : (double ?? single);
}

export function spellText(text: string, program: Program | undefined, like = ""): string | undefined {
  if (program === docker) return /[\r\n]/.test(text) ? undefined : text;
  return agreedSpelling(text, like) ?? spellPieces([text], program, like);
}

function utf8Length(text: string): number {
  return encodeURI(text).replace(/%../g, "%").length;
}

export function unwritable(text: string, program: Program | undefined): string | undefined {
  if (text.includes("\0") || hasLoneSurrogate(text)) return ".env cannot hold a NUL or half of a surrogate pair";
  if (program === docker && utf8Length(text) > LONGEST_FOR_DOCKER) return "Docker rejects a file with so long a line";
  if (spellText(text, program) !== undefined) return undefined;
  if (!program)
    return "no spelling of this text is right for dotenv and safe for sh; name the file's program, as env:sh, env:dotenv, env:python or env:compose";
  const obstacle =
    program === dotenv ? "this mix of quotes" : text.includes("\r") ? "a carriage return (CR)" : "a line break";
  return `a .env file for ${program.title} cannot hold ${obstacle}`;
}

/** The pieces of a text with references, each of them in the program's own spelling if it has one. */
function piecesFor(program: Program, text: string): Piece[] {
  return piecesOfText(text).map((piece) =>
    typeof piece === "string" ? piece : { reference: program.spellReference(piece.reference) ?? piece.reference },
  );
}

function spellRemarkedPlainly(text: string, remark: Remark): string | undefined {
  if (remark === "expands") {
    const quoted = `"${text}"`;
    return !/\\[nr]/.test(text) && closeOfQuote(quoted, 0) === quoted.length ? quoted : undefined;
  }
  if (/^[^\s"'`#](?:[^#\n]*[^\s#])?$/.test(text)) return text;
  // sh would run this, so it is only for a value that came in backticks.
  return text.includes("'") && !/`|\\$/.test(text) ? `\`${text}\`` : undefined;
}

/** Undefined where the remark does not fit the text, which is then written as any other. */
export function spellRemarked(text: string, remark: Remark, program: Program | undefined): string | undefined {
  if (remark === "literal" || /[\0\r]/.test(text)) return undefined;
  if (!program) return spellRemarkedPlainly(text, remark);
  if (remark === "expands") {
    const pieces = piecesFor(program, text);
    return referencesIn(pieces).some((reference) => program.spellReference(reference))
      ? spellPieces(pieces, program)
      : undefined;
  }
  if (text === "") return program.takesNameAlone ? "" : undefined;
  const reading = readAlone(program, text);
  const value = reading?.end === text.length ? meaningOf(reading, text) : undefined;
  const missesTilde = program !== sh && /^~|:~/.test(text);
  return value?.remark && value.text === text && !missesTilde ? text : undefined;
}
