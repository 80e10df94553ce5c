import { lineEnd } from "@confshift/core/format";
import { endOfMatch } from "@confshift/flat/internal";
/** A stretch of a value: text, or something that the program replaces, as it is written (`$HOME`, `$(date)`). */
export type Piece = string | { readonly reference: string };

/** What a program takes from the text after an equals sign. */
export interface Reading {
  readonly pieces: readonly Piece[];
  readonly end: number;
  readonly isQuoted: boolean;
  /** It has syntax that no piece can stand for, such as sh's `~`. */
  readonly isVerbatim?: boolean;
  /** Why the program cannot read it. */
  readonly fault?: string;
}

/** The rules by which one program reads a .env file. */
export interface Program {
  readonly name: string;
  readonly title: string;
  /** Matches a whole name. */
  readonly names: RegExp;
  /** Sticky, and matches up to the value. Its groups are any `export `, and the name. */
  readonly assignment: RegExp;
  /** Sticky, and matches what may follow a value on its line, up to any comment. */
  readonly afterValue: RegExp;
  /** A line may hold a name alone, which gives the variable no value of its own. */
  readonly takesNameAlone?: boolean;
  /** What the program does with a line that it cannot read as an assignment. */
  readonly otherLines: "runs" | "skips" | "rejects";
  read(text: string, start: number): Reading;
  /** Undefined for a reference that the program does not replace. Otherwise its own spelling of it. */
  spellReference(reference: string): string | undefined;
  /** Spellings with the program's own escapes, for the values that plain quotes cannot hold. */
  escape(pieces: readonly Piece[]): string[];
}

export const BEFORE_COMMENT: RegExp = /[ \t]*(?=#|\r?\n|$)/y;

export function isShellName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

export function takesExport({ assignment }: Program): boolean {
  return endOfMatch(assignment, "export A=", 0) !== undefined;
}

/** Adds a piece, so that no two texts follow each other. */
export function addPiece(pieces: Piece[], piece: Piece): Piece[] {
  const last = pieces.at(-1);
  if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
  else if (piece !== "") pieces.push(piece);
  return pieces;
}

export function referencesIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => (typeof piece === "string" ? [] : piece.reference));
}

/** The pieces as one text, with each reference as it is written. */
export function joinPieces(pieces: readonly Piece[], spellText = (text: string): string => text): string {
  return pieces.map((piece) => (typeof piece === "string" ? spellText(piece) : piece.reference)).join("");
}

export function unclosedQuote(end: number): Reading {
  return { pieces: [], end, isQuoted: true, fault: "this quote is not closed" };
}

/** A value without quotes: the rest of its line, up to where `comment` matches. */
export function bareValue(text: string, start: number, comment: RegExp): string {
  return (text.slice(start, lineEnd(text, start)).split(comment, 1)[0] ?? "").trimEnd();
}
