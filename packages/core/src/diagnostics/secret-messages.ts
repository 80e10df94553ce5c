// A message may repeat the value that it is about: whole, in part, or in another spelling.
import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import type { ScalarNode } from "../model/tree.js";
import type { Diagnostic } from "./diagnostic.js";
import { isSecretAt, secretAt, withoutUrlPasswords } from "./secrets.js";

/** Text in quotes, or a word without the marks that end a clause. A line's number and a count are no pieces of a value. */
const PIECE = /(?<=and )\d+ more|(?:line )?(?:"(?:[^"\\]|\\.)*"|[^\s"]*[^\s",;:.])/g;
/** These are in most messages, whatever the value is. */
const SMALL_WORD = /^(?:an?|and|as|in|is|it|not?|of|or|the|to)$/;

function isProse(piece: string): boolean {
  return /^\p{L}+$|^line \d+$|^\d+ more$/u.test(piece);
}

/** What stays the same where a text is quoted or escaped. */
function lettersOf(text: string): string {
  return text.replace(/\\+(?:[nrt]|u[\da-f]{4})?|[^\p{L}\p{N}]/gu, "");
}

function masked(sentence: string, secret: string, quotesParts: boolean): string {
  const letters = lettersOf(secret);
  const rest = sentence.replace(PIECE, (piece) => {
    const own = lettersOf(piece);
    const isRepeat = quotesParts || piece.endsWith('..."') ? letters.includes(own) : own === letters;
    return own && isRepeat && !isProse(piece) ? "***" : piece;
  });
  if (!secret.trim() || SMALL_WORD.test(secret)) return rest;
  return rest.replaceAll(secret, (_, at: number) => {
    const isInWord = /[\w.]$|line $/.test(rest.slice(0, at)) || /^\.?\w|^ more/.test(rest.slice(at + secret.length));
    return isInWord ? secret : "***";
  });
}

function reworded(diagnostic: Diagnostic, reword: (sentence: string) => string): Diagnostic {
  const { message, suggestion, advice } = diagnostic;
  return {
    ...diagnostic,
    message: reword(message),
    ...(suggestion && { suggestion: reword(suggestion) }),
    ...(advice && { advice: advice.map((part) => (typeof part === "string" ? reword(part) : part)) }),
  };
}

/** Masks `secret` in what a diagnostic says. With `quotesParts`, any piece of it that is no plain word goes too. */
export function withoutSecret(diagnostic: Diagnostic, secret: string, quotesParts = false): Diagnostic {
  return reworded(diagnostic, (sentence) => masked(sentence, secret, quotesParts));
}

/** Masks a value in what a diagnostic says, if that repeats it and it is a secret. */
export function withoutSecretValue(diagnostic: Diagnostic, node: ScalarNode, path: Path, format?: Format): Diagnostic {
  // JavaScript spells a fraction in its own way.
  const said = withoutSecret(diagnostic, node.kind === "float" ? String(Number(node.text)) : node.text);
  return said.message !== diagnostic.message && isSecretAt(path, format, node.span) ? said : diagnostic;
}

/**
 * Masks the secret on a diagnostic's line in what it says. What a schema says is left to the validation, which knows the
 * value: here, the values that it allows could not be told from parts of the one that it got.
 */
export function withoutSecrets(diagnostic: Diagnostic): Diagnostic {
  const { code, span, path } = diagnostic;
  const secret = span?.source && code !== "schema" ? secretAt(span, path) : undefined;
  const said = secret ? withoutSecret(diagnostic, secret.text, secret.isInSpan) : diagnostic;
  return reworded(said, withoutUrlPasswords);
}
