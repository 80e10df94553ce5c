import { confshift, conversion, race } from "./measure.js";
import { converted, saved } from "./samples.js";
import { duration, type Table } from "./table.js";

const ITEMS = 10_000;
const MIDDLE = ITEMS / 2;
const ROUNDS = 5;
/** A prime that does not divide ITEMS, so that its multiples reach every index once, far out of order. */
const STRIDE = 6151;

function item(index: number, retries = 1): string {
  return `- name: step-${index}\n  run: make target-${index}\n  retries: ${retries}\n`;
}

/** `merge --base`, as a multiple of one conversion of the base. */
export function threeWayTable(folder: string): Table {
  const base = Array.from({ length: ITEMS }, (_, index) => item(index));
  const inserted = base.toSpliced(MIDDLE, 0, item(ITEMS));
  const shuffled = base.map((_, index) => item((index * STRIDE) % ITEMS));
  const row = (what: string, ours: readonly string[], theirs: readonly string[]): string[] => [
    what,
    ...(["yaml", "json"] as const).flatMap((format) => {
      const paths = Object.entries({ base, ours, theirs }).map(([side, items]) =>
        saved(folder, `${side}.${format}`, converted(items.join(""), "yaml", format)),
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
      row("one changed, one inserted elsewhere", base.with(1, item(1, 2)), inserted),
      row("each side inserts one at the same place", base.toSpliced(MIDDLE, 0, item(ITEMS + 1)), inserted),
      row("one changed, all shuffled", base.with(MIDDLE - 1, item(MIDDLE - 1, 2)), shuffled),
    ],
  };
}
