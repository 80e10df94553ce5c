import type { Reader } from "@confshift/core/format";
import { type Grammar, readFlat, readFlatData } from "@confshift/flat/internal";
import { grammarOf } from "../grammar.js";
import { withDoubts } from "./doubts.js";
import { plainSyntax } from "./syntax.js";

export function plainGrammar(): Grammar {
  return grammarOf(plainSyntax, "ini");
}

/** For a file whose dialect is not known: it warns where that matters. */
function doubtingGrammar(): Grammar {
  const grammar = plainGrammar();
  return { ...grammar, scan: withDoubts(grammar.scan) };
}

export const readUnknown: Reader = (source, report, options) =>
  readFlat(source, doubtingGrammar(), report, options.types);

/** As `readUnknown`, without the comments. */
export const readUnknownData: Reader = (source, report, options) =>
  readFlatData(source, doubtingGrammar(), report, options.types);
