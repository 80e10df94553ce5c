import type { Node } from "@confshift/core";
import { scalarNode } from "@confshift/core/format";
import { type Grammar, gather } from "@confshift/flat/internal";
import { readBoolWord, readInt } from "./interpret.js";
import { scan } from "./scan.js";

function readFully(text: string): Node | undefined {
  const flag = readBoolWord(text);
  if (flag !== undefined) return scalarNode("boolean", String(flag));
  const integer = readInt(text);
  return integer === undefined ? undefined : scalarNode("integer", String(integer));
}

export const grammar: Grammar = {
  format: "gitconfig",
  title: "git config",
  scan,
  isKey: (name) => /^[a-zA-Z][a-zA-Z0-9-]*$/.test(name),
  ignoresCase: true,
  word: /[a-zA-Z0-9]+/g,
  reopens: (depth) => depth > 0,
  repeats: () => gather,
  readFully,
};
