import type { Format } from "../format-types.js";
import type { Source } from "../text/source.js";

/**
 * How strongly a text looks like a format, from most to least.
 * - `unmistakable`: no other format has such a text, whole or broken.
 * - `exact`: the syntax is so strict that reading the text proves it. A broken text is in it if no other format fits.
 * - `certain`: it is in this format, even if it has a syntax error.
 * - `own`: it has syntax or sections of the format's own.
 * - `likely`: it is read in this format, but an edit must suit the others too.
 * - `possible`: it is read in this format if the other possible ones agree.
 * - `fallback`: it is read in this format if no other fits. An edit must suit it all the same.
 */
export type Likeness = "unmistakable" | "exact" | "certain" | "own" | "likely" | "possible" | "fallback";

/** The start of a text. */
export interface Sample {
  readonly text: string;
  /** The lines that are neither blank nor start with `#`, without their line ends. */
  readonly lines: readonly string[];
  /** The part of those lines that match, from 0 to 1. */
  share(pattern: RegExp): number;
}

export interface DetectionTraits {
  /** A quick look, made before the text is parsed. Without it, a format is never chosen by content. */
  likeness?(sample: Sample): Likeness | undefined;
  /** Names that stand for another format. Such a file is in this one if its text matches `opening`. */
  readonly borrowedNames?: readonly { readonly fileNames: RegExp; readonly opening: RegExp }[];
  /** Whether the content speaks against a name that is only weak evidence. The file then counts as having no name. */
  doubtsName?(source: Source): boolean;
  /** The dialect to read the source in, where more than its name decides. */
  dialectFor?(source: Source): Format | undefined;
}
