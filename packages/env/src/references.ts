import { addPiece, type Piece } from "./program.js";
import { endOfReference } from "./programs/sh.js";

// In the tree, a value with references is one text with the remark `expands`. Its references are sh's. A `$` or a
// backtick that is only text has a backslash, and so has each backslash right before such a sign or a reference.

export function textWithReferences(pieces: readonly Piece[]): string {
  const parts = pieces.map((piece, index) => {
    const next = pieces[index + 1];
    if (typeof piece !== "string") {
      const wouldGrow = typeof next === "string" && /^\w/.test(next) && /^\$[A-Za-z_]/.test(piece.reference);
      return wouldGrow ? `\${${piece.reference.slice(1)}}` : piece.reference;
    }
    return piece.replace(/(\\+)([`$]?)|[`$]/g, (whole, slashes = "", sign = whole, at: number) => {
      const after = piece.charAt(at + whole.length) || (next ? "$" : "");
      if (!sign) return at + whole.length === piece.length && next ? slashes + slashes : whole;
      return slashes || sign === "`" || /[\w{(@*#?!$`-]/.test(after) ? `${slashes}${slashes}\\${sign}` : whole;
    });
  });
  return parts.join("");
}

export function piecesOfText(text: string): Piece[] {
  const pieces: Piece[] = [];
  const signs = /(?<!\\)(\\*)[`$]/g;
  let from = 0;
  for (let match = signs.exec(text); match; match = signs.exec(text)) {
    const slashes = match[1]?.length ?? 0;
    const at = match.index + slashes;
    const end = slashes % 2 === 0 ? endOfReference(text, at) : at;
    if (end === undefined) break;
    addPiece(pieces, text.slice(from, match.index + Math.floor(slashes / 2)));
    addPiece(pieces, end > at ? { reference: text.slice(at, end) } : text.charAt(at));
    from = Math.max(end, at + 1);
    signs.lastIndex = from;
  }
  return addPiece(pieces, text.slice(from));
}
