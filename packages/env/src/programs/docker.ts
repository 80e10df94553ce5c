import { lineEnd } from "@confshift/core/format";
import { addPiece, joinPieces, type Program } from "../program.js";

// `docker run --env-file`, by the package kvfile of Docker's client. A value is the rest of its line, as it stands.

export const docker: Program = {
  name: "docker",
  title: "Docker",
  names: /^[^=#\s][^=\s]*$/,
  assignment: /()([^=\s]+)=/y,
  afterValue: /(?=\r?\n|$)/y,
  takesNameAlone: true,
  otherLines: "rejects",
  read(text, start) {
    const end = lineEnd(text, start);
    return { pieces: addPiece([], text.slice(start, end)), end, isQuoted: false };
  },
  spellReference: () => undefined,
  escape: (pieces) => [joinPieces(pieces)],
};
