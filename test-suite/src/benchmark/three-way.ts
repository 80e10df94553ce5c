import { confshift, conversion, race } from "./measure.js";
import { converted, saved } from "./samples.js";
import { duration, type Table } from "./table.js";

const ITEMS = 10_000;
const MIDDLE = ITEMS / 2;
const ROUNDS = 5;
/** A prime that does not divide ITEMS, so that its multiples reach every index once, far out of order. */
const STRIDE = 6151;

function listOf(indexes: readonly number[]): string {
  const item = (index: number): string => `- name: step-${index}\n  run: make target-${index}\n  retries: 1\n`;
  return indexes.map(item).join("");
}

/** `merge --base` where we inserted an item, as a multiple of one conversion of the base. */
export function threeWayTable(folder: string): Table {
  const inOrder = Array.from({ length: ITEMS }, (_, index) => index);
  const inserted = inOrder.toSpliced(MIDDLE, 0, ITEMS);
  const shuffled = inOrder.map((index) => (index * STRIDE) % ITEMS);
  const row = (what: string, theirs: readonly number[], ourPlace: number): string[] => [
    what,
    ...(["yaml", "json"] as const).flatMap((format) => {
      const texts = {
        base: listOf(inOrder),
        ours: listOf(inOrder.toSpliced(ourPlace, 0, ITEMS + 1)),
        theirs: listOf(theirs),
      };
      const paths = Object.entries(texts).map(([side, text]) =>
        saved(folder, `${side}.${format}`, converted(text, "yaml", format)),
      );
      const [convert = 0, merge = 0] = race(
        ROUNDS,
        () => confshift(conversion(paths[0] ?? "", format)),
        () => confshift(["merge", "--base", ...paths]),
      );
      return [duration(convert), (merge / convert).toFixed(2)];
    }),
  ];
  return {
    headings: ["three-way merge of 10,000 items", "`convert` of YAML", "ratio", "`convert` of JSON", "ratio"],
    rows: [
      row("one inserted elsewhere: by lines", inserted, 1),
      row("one inserted at the same place", inserted, MIDDLE),
      row("shuffled", shuffled, ITEMS),
    ],
  };
}
