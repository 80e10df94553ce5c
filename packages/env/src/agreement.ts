import type { Advice } from "@confshift/core";
import { option } from "@confshift/core/format";
import { endOfMatch } from "@confshift/flat/internal";
import { addPiece, joinPieces, type Piece, type Program, type Reading } from "./program.js";
import { compose } from "./programs/compose.js";
import { dotenv } from "./programs/dotenv.js";
import { python } from "./programs/python.js";
import { sh } from "./programs/sh.js";

/** The programs that a plain .env file may be for. Docker is not among them, since it takes no quotes at all. */
export const USUAL_PROGRAMS: readonly Program[] = [sh, dotenv, python, compose];

/** Lines in which a quote that was left open finds its partner. */
const LINES_BELOW = "\n#'\n#\"\n#`\n";

/** What a program reads where this follows an equals sign. Undefined unless that is one value, whatever stands below. */
export function readAlone(program: Program, spelling: string): Reading | undefined {
  const text = spelling + LINES_BELOW;
  const reading = program.read(text, 0);
  const isWhole = reading.end <= spelling.length && !spelling.includes("\n", reading.end);
  return !reading.fault && isWhole && endOfMatch(program.afterValue, text, reading.end) !== undefined
    ? reading
    : undefined;
}

/** To a program, a reference that it does not replace in that spelling is text. */
function asSeenBy(program: Program, pieces: readonly Piece[]): Piece[] {
  const isText = (reference: string): boolean => program.spellReference(reference) !== reference;
  return pieces.reduce<Piece[]>(
    (seen, piece) => addPiece(seen, typeof piece !== "string" && isText(piece.reference) ? piece.reference : piece),
    [],
  );
}

export function readsAs(program: Program, spelling: string, pieces: readonly Piece[]): boolean {
  const reading = readAlone(program, spelling);
  return (
    !!reading && !reading.isVerbatim && JSON.stringify(reading.pieces) === JSON.stringify(asSeenBy(program, pieces))
  );
}

/** The programs that take other text from a spelling than dotenv does. Which references they replace does not count. */
export function differingFromDotenv(spelling: string): Program[] {
  const text = joinPieces(dotenv.read(spelling, 0).pieces);
  return USUAL_PROGRAMS.filter((program) => {
    const reading = program === dotenv ? undefined : readAlone(program, spelling);
    return program !== dotenv && (!reading || joinPieces(reading.pieces) !== text);
  });
}

/** "sh and Compose read", for the start of a message. */
export function whoReads(programs: readonly Program[]): string {
  const titles = programs.map(({ title }) => title);
  return titles.length > 1 ? `${titles.slice(0, -1).join(", ")} and ${titles.at(-1)} read` : `${titles[0]} reads`;
}

export function adviceOnDialect({ name, title }: Program, side: "from" | "to"): Advice {
  return [`if the file is for ${title}, say so with `, option(side, `env:${name}`)];
}
