import type { Document, ParseOptions, Source } from "@confshift/core";
import type { Reader, Report } from "@confshift/core/format";
import { type Grammar, readFlat, readFlatData } from "@confshift/flat/internal";
import { grammarOf } from "../grammar.js";
import { type Guesser, withDoubts } from "./doubts.js";
import { plainSyntax } from "./syntax.js";

let grammar: Grammar | undefined;

export function plainGrammar(): Grammar {
  grammar ??= grammarOf(plainSyntax, "ini");
  return grammar;
}

/** For a file whose dialect is not known: it warns where that matters. */
function doubtingGrammar(guess?: Guesser): Grammar {
  return { ...plainGrammar(), scan: withDoubts(plainGrammar().scan, guess) };
}

export function readUnknown(source: Source, report: Report, options: ParseOptions, guess: Guesser): Document {
  return readFlat(source, doubtingGrammar(guess), report, options.types);
}

/** As `readUnknown`, without the comments. */
export const readUnknownData: Reader = (source, report, options) =>
  readFlatData(source, doubtingGrammar(), report, options.types);
