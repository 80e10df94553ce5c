import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { conversion, observe, race } from "./measure.js";
import { duration, type Table } from "./table.js";

const ITEMS = 10_000;
const ROUNDS = 5;
/** A prime that does not divide ITEMS, so that its multiples reach every index once, far out of order. */
const STRIDE = 6151;

/** One item of a YAML list. `version` changes a part of it that does not name it. */
type Shape = (index: number, version: number) => string;

const named: Shape = (index, version) => `- name: step-${index}\n  run: make target-${index}\n  retries: ${version}\n`;
const nameless: Shape = (index, version) => `- host: h${index}.example\n  port: ${index}\n  retries: ${version}\n`;
const word: Shape = (index) => `- word-${index}\n`;

function run(words: readonly string[], expectedStatus: number): void {
  const { status, stderr } = observe(words);
  if (status !== expectedStatus) throw new Error(`confshift ${words.join(" ")} exits ${status}: ${stderr}`);
}

/** `diff` and `merge` of two long lists, as multiples of one conversion of the first. */
export function listsTable(folder: string): Table {
  const inOrder = Array.from({ length: ITEMS }, (_, index) => index);
  const inserted = inOrder.toSpliced(ITEMS / 2, 0, ITEMS);
  const shuffled = inOrder.map((index) => (index * STRIDE) % ITEMS);
  const row = (what: string, shape: Shape, indexes: readonly number[], version = 1): string[] => {
    const [first, second] = [join(folder, "first.yaml"), join(folder, "second.yaml")];
    writeFileSync(first, inOrder.map((index) => shape(index, 1)).join(""));
    writeFileSync(second, indexes.map((index) => shape(index, version)).join(""));
    const [convert = 0, ...others] = race(
      ROUNDS,
      () => run(conversion(first, "yaml"), 0),
      () => run(["diff", first, second], 1),
      () => run(["merge", first, second, "--lists", "by-key"], 0),
      () => run(["merge", first, second, "--lists", "by-key", "--in-place", "--dry-run"], 0),
    );
    return [what, duration(convert), ...others.map((time) => (time / convert).toFixed(2))];
  };
  return {
    headings: ["10,000 items of YAML", "`convert`", "`diff`", "`merge`", "`merge --in-place`"],
    rows: [
      row("words, one inserted", word, inserted),
      row("words, shuffled", word, shuffled),
      row("named maps, one inserted", named, inserted),
      row("named maps, shuffled", named, shuffled),
      row("maps without names, shuffled", nameless, shuffled),
    ],
  };
}
