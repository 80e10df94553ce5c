/// <reference types="node" />
import { createRequire } from "node:module";
import { type Decoded, type DecodeOptions, decodeWith, type EncodingGuess } from "../text/decode.js";
import { decodeIfValid } from "../text/encodings.js";
import { legacyEncodings } from "./legacy-encodings.js";

const SAMPLE_SIZE = 16_000;
/** Fewer bytes beyond ASCII than this fit some encoding by chance. */
const FEWEST_BYTES = 6;
/** To choose between encodings, chardet needs varied text: a few characters that repeat mislead it. */
const FEWEST_DIFFERENT_BYTES = 10;
/** What chardet's confidence must reach, and its lead over any other encoding that gives plausible words. */
const LEAST_CONFIDENCE = 10;
const CLEAR_LEAD = 25;

/** The words that are not ASCII. A config file's English keys would drown them in chardet's statistics. */
function foreignWords(bytes: Uint8Array): Buffer {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  let sample = "";
  for (const [word] of text.matchAll(/[\x40-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word)) sample += `${word.slice(0, SAMPLE_SIZE)} `;
    if (sample.length > SAMPLE_SIZE) break;
  }
  return Buffer.from(sample, "latin1");
}

/** Gives chardet's confidence, from 0 to 100, that the sample is in an encoding of one of these names. */
function confidenceIn(sample: Uint8Array): (names: readonly string[]) => number {
  const chardet: typeof import("chardet") = createRequire(import.meta.url)("chardet");
  const matches = chardet.analyse(sample);
  return (names) => matches.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0;
}

/** chardet alone is often wrong about a few words, so it only chooses among the encodings that spell them plausibly. */
function guessEncoding(bytes: Uint8Array): EncodingGuess | undefined {
  const sample = foreignWords(bytes);
  const confidenceOf = confidenceIn(sample);
  const readings = legacyEncodings().flatMap(({ name, aliases, isLatin, fits }) => {
    const words = decodeIfValid(sample, name);
    return words && fits(words, sample) ? { name, isLatin, words, confidence: confidenceOf([name, ...aliases]) } : [];
  });
  const [best, ...others] = readings.sort((a, b) => b.confidence - a.confidence);
  if (!best) return undefined;
  const alternatives = others.filter(({ words }) => words !== best.words);
  const close = alternatives.filter(({ confidence }) => best.confidence - confidence < CLEAR_LEAD);
  const evidence = sample.filter((byte) => byte >= 0x80);
  const isSure =
    close.length === 0 &&
    (alternatives.length > 0 ? new Set(evidence).size >= FEWEST_DIFFERENT_BYTES : evidence.length >= FEWEST_BYTES) &&
    best.confidence >= LEAST_CONFIDENCE + (best.isLatin ? confidenceOf(["iso-8859-1", "windows-1252"]) : 0) &&
    decodeIfValid(bytes, best.name) !== undefined;
  return { encoding: best.name, isSure, alternatives: alternatives.slice(0, 3).map(({ name }) => name) };
}

/** As `decode`, but text that is neither Unicode nor Western is read in its own encoding, where that is clear. */
export function decodeDetecting(bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  return decodeWith(guessEncoding, bytes, options);
}
