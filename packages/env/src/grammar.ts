import { type Grammar, keepLast } from "@confshift/flat/internal";
import { scan } from "./scan.js";

export const grammar: Grammar = {
  format: "env",
  title: ".env",
  scan,
  isKey: (name) => /^[\w.-]+$/.test(name),
  word: /\w+/g,
  repeats: () => keepLast,
};
