import { table } from "./options.js";

/** In the order in which tig tries them: it takes the first that starts with what was written. */
export const KEYMAPS: readonly string[] = [
  "generic",
  "search",
  "main",
  "diff",
  "log",
  "reflog",
  "tree",
  "blob",
  "blame",
  "refs",
  "status",
  "stage",
  "stash",
  "grep",
  "pager",
  "help",
];

/** The names that go between `<` and `>`. */
export const KEY_NAMES: readonly string[] = [
  ..."Enter Space Backspace Tab Esc Left Right Up Down Insert Delete Home End PageUp PageDown".split(" "),
  ..."Hash LessThan SingleQuote DoubleQuote ScrollBack ScrollFwd".split(" "),
  ..."BackTab ShiftLeft ShiftRight ShiftDelete ShiftHome ShiftEnd".split(" "),
  ...Array.from({ length: 19 }, (_, index) => `F${index + 1}`),
];

export const KEY_ALIASES: ReadonlyMap<string, string> = table({
  Escape: "Esc",
  Ins: "Insert",
  Del: "Delete",
  PgUp: "PageUp",
  PgDown: "PageDown",
  LT: "LessThan",
  SBack: "ScrollBack",
  SFwd: "ScrollFwd",
  ShiftTab: "BackTab",
  ShiftDel: "ShiftDelete",
});

/** What other programs call some of these keys, in lower case. */
export const FOREIGN_KEY_NAMES: ReadonlyMap<string, string> = table({ return: "Enter", pgdn: "PageDown" });

export const MOST_STROKES = 16;

/** The letters that tig's own bindings use with Ctrl. It complains when one is bound again in lower case. */
export const DEFAULT_CONTROL_KEYS: ReadonlyMap<string, string> = table({ generic: "NPCDUYEL", search: "NJPKC" });
