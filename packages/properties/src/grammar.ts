import { type Grammar, keepLast } from "@confshift/flat/internal";
import { scan } from "./scan.js";

export const grammar: Grammar = {
  format: "properties",
  title: ".properties",
  scan,
  isKey: () => true,
  repeats: () => keepLast,
};
