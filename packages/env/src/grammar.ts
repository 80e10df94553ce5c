import { type Grammar, keepLast } from "@confshift/flat/internal";
import { dotenv } from "./programs/dotenv.js";
import { scan } from "./scan.js";

export const grammar: Grammar = {
  format: "env",
  title: ".env",
  scan,
  isKey: (name) => dotenv.names.test(name),
  word: /\w+/g,
  repeats: () => keepLast,
};
