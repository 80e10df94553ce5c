import { type Advice, option } from "../diagnostics/advice.js";
import { concealSource } from "../diagnostics/conceal.js";
import { ConfigError, type Diagnostic, refuse, toDiagnostic } from "../diagnostics/diagnostic.js";
import { refuseOversized } from "../limits.js";
import { codePointName, excerpt } from "./characters.js";
import { declaredEncodingOf } from "./declared-encoding.js";
import { decodeBytes, decodeIfValid, encodeText, encodingNamed } from "./encodings.js";
import { createSource, originalText, type Source } from "./source.js";
import { keepsToOneLanguage, looksWestern } from "./western.js";

const WESTERN = "windows-1252";

export interface DecodeOptions {
  /** The file's name, for messages. */
  name?: string;
  /** Read the bytes in this encoding instead of detecting one. */
  encoding?: string;
  /** Accept UTF-8 alone. */
  strict?: boolean;
}

export interface Decoded {
  source: Source;
  diagnostics: Diagnostic[];
}

export interface EncodingGuess {
  readonly encoding: string;
  /** The text may be read in this encoding. Otherwise it is only suggested. */
  readonly isSure: boolean;
  /** Other encodings that give plausible text. */
  readonly alternatives: readonly string[];
}

export type Detector = (bytes: Uint8Array) => EncodingGuess | undefined;

/** Wide encodings show in a byte-order mark, or else in the zero bytes of the first ASCII characters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32le" : "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return "utf-32be";
  if (bytes.length < 4 || bytes.length % 2 === 1) return undefined;
  if (first && !second && third && !fourth) return "utf-16le";
  if (!first && second && !third && fourth) return "utf-16be";
  return undefined;
}

/** The first byte that UTF-8 has no place for, and its offset in `text`, where it became U+FFFD. */
function firstInvalidByte(bytes: Uint8Array, text: string): { byte: number; offset: number } {
  const encoder = new TextEncoder();
  let byteOffset = 0;
  for (let from = 0; ; ) {
    const offset = text.indexOf("\ufffd", from);
    byteOffset += encoder.encode(text.slice(from, offset)).length;
    // A file may hold U+FFFD itself.
    const isWritten = bytes[byteOffset] === 0xef && bytes[byteOffset + 1] === 0xbf && bytes[byteOffset + 2] === 0xbd;
    if (!isWritten) return { byte: bytes[byteOffset] ?? 0, offset };
    byteOffset += 3;
    from = offset + 1;
  }
}

/** Other encodings form valid UTF-8 only here and there, by chance. */
function isMostlyUtf8(text: string): boolean {
  const invalid = text.length - text.replaceAll("\ufffd", "").length;
  return text.replace(/[\x00-\x7f\ufffd]+/g, "").length >= invalid;
}

function adviceFor(guess: EncodingGuess | undefined): Advice {
  if (!guess) return ["name the encoding with ", option("encoding")];
  const others = guess.alternatives.map((other) => ` or ${other}`);
  return ["name the encoding; it may be ", option("encoding", guess.encoding), ...others];
}

/** Reads bytes that are not valid UTF-8, and whose encoding nothing names. */
function decodeUnknown(bytes: Uint8Array, name: string, detect: Detector | undefined): Decoded {
  const damaged = decodeBytes(bytes, "utf-8", false);
  const { byte, offset } = firstInvalidByte(bytes, damaged);
  const span = { source: createSource(damaged, name), start: offset, end: offset + 1 };
  const cause = `byte 0x${byte.toString(16).toUpperCase()} is not valid UTF-8`;

  const western = decodeBytes(bytes, WESTERN, false);
  const mayBeWestern = looksWestern(western);
  if (!mayBeWestern && isMostlyUtf8(damaged)) {
    const advice = ["mend this byte, or ", ...adviceFor(undefined)];
    refuse("invalid-encoding", `${cause}, though other parts of the file are`, span, advice);
  }
  // Hungarian or Turkish can pass for Western word by word, but then seems to mix several languages.
  const guess = mayBeWestern && keepsToOneLanguage(western) ? undefined : detect?.(bytes);
  if (!mayBeWestern && !guess?.isSure)
    refuse("invalid-encoding", `${cause}, and the text does not look like Windows-1252`, span, adviceFor(guess));

  concealSource(span);
  const encoding = guess?.isSure ? guess.encoding : WESTERN;
  const warning = toDiagnostic({
    code: "guessed-encoding",
    severity: "warning",
    message: `the file is not UTF-8; it was read as ${encoding.toUpperCase().replace("WINDOWS", "Windows")}`,
    span,
    suggestion: ["if the text looks wrong, ", ...adviceFor(guess?.isSure ? undefined : guess)],
  });
  return { source: { ...createSource(decodeBytes(bytes, encoding, false), name), encoding }, diagnostics: [warning] };
}

/** An unknown name does no harm to a text of ASCII alone. */
function declaredIn(bytes: Uint8Array, name: string): string | undefined {
  const declared = declaredEncodingOf(bytes);
  if (!declared || declared.encoding) return declared?.encoding;
  if (bytes.every((byte) => byte < 0x80)) return "us-ascii";
  const source = createSource(decodeBytes(bytes, "utf-8", false), name);
  const start = source.text.indexOf(declared.label);
  const span = { source, start, end: start + declared.label.length };
  return refuse("unknown-encoding", `unknown encoding ${excerpt(declared.label)}`, span, adviceFor(undefined));
}

/** As `decode`, but `detect` is asked before text in an unknown encoding is refused. */
export function decodeWith(detect: Detector | undefined, bytes: Uint8Array, options: DecodeOptions): Decoded {
  const { name = "<input>", strict = false } = options;
  refuseOversized(bytes.length, name);
  const wide = strict ? undefined : wideEncodingOf(bytes);
  // The name "utf-16" leaves the byte order to the file.
  const asked = strict ? "utf-8" : wide && /^utf-?(16|32)$/i.test(options.encoding ?? "") ? wide : options.encoding;
  const declared = asked === undefined ? declaredIn(bytes, name) : undefined;
  const encoding = asked === undefined ? (wide ?? declared ?? "utf-8") : encodingNamed(asked);
  if (!encoding) refuse("unknown-encoding", `unknown encoding ${excerpt(asked ?? "")}`);

  const text = decodeIfValid(bytes, encoding);
  if (text !== undefined) return { source: Object.assign(createSource(text, name), { encoding }), diagnostics: [] };

  const isMarkedAsUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (!asked && !wide && !declared && !isMarkedAsUtf8) return decodeUnknown(bytes, name, detect);
  const source = createSource(decodeBytes(bytes, encoding, false), name);
  const start = Math.max(0, source.text.indexOf("\ufffd"));
  const span = { source, start, end: start + 1 };
  const message = `these bytes are not valid ${encoding.toUpperCase()}${declared ? ", which the file declares" : ""}`;
  return refuse("invalid-encoding", message, span, declared && adviceFor(undefined));
}

/**
 * Reads UTF-8, UTF-16, UTF-32 and an encoding that the text declares. Other text is read as Windows-1252, with a warning,
 * if it looks Western that way.
 * @throws ConfigError where it does not, or where the bytes do not fit an encoding that was marked or asked for.
 */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  return decodeWith(undefined, bytes, options);
}

/**
 * The bytes of a source, with the encoding, byte-order mark and line ends that it was read with.
 * @throws ConfigError where the encoding lacks a character.
 */
export function encode(source: Source): Uint8Array {
  const encoding = source.encoding ?? "utf-8";
  const bytes = encodeText(originalText(source), encoding);
  if (typeof bytes !== "string") return bytes;
  const start = source.text.indexOf(bytes);
  throw new ConfigError([
    {
      code: "invalid-encoding",
      severity: "error",
      message: `the file is in ${encoding}, which has no ${bytes} (${codePointName(bytes)})`,
      span: { source, start, end: start + bytes.length },
      suggestion: "save the file as UTF-8 first",
    },
  ]);
}
