import { setAll } from "@confshift/convert";
import { race } from "./measure.js";
import { duration, type Table } from "./table.js";

/** One batch of edits to a tenth of a list's items, found by a field and by their indexes. */
export function selectorsTable(): Table {
  const rows = [1e4, 4e4].map((count) => {
    const text = Array.from({ length: count }, (_, index) => `- name: n${index}\n  port: 1\n`).join("");
    const batch = (selector: (index: number) => string) => (): void => {
      const pairs = Array.from({ length: count / 10 }, (_, tenth) => [`[${selector(tenth * 10)}].port`, "2"] as const);
      if (!setAll(text, pairs, { from: "yaml" }).source) throw new Error("the batch is refused");
    };
    const [byName = 0, byIndex = 0] = race(
      3,
      batch((index) => `name=n${index}`),
      batch(String),
    );
    const sizes = [count, count / 10].map((amount) => amount.toLocaleString("en"));
    return [...sizes, duration(byName), duration(byIndex), (byName / byIndex).toFixed(2)];
  });
  return { headings: ["items", "paths", "by `[name=…]`", "by index", "ratio"], rows };
}
