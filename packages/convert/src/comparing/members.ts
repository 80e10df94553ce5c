import type { Node } from "@confshift/core";
import { ItemSelectors, type MatchOptions } from "@confshift/core/internal";
import type { Pruning } from "./ignore.js";

/** The items on one side of a comparison, with what it takes to name each in its file. */
export class Members {
  readonly items: readonly Node[];
  /** For each item, its index in the file. A value that only counts as a list of one has none. */
  readonly indexes: readonly (number | undefined)[];
  private readonly itemsInFile: readonly Node[];
  private selectors: ItemSelectors | undefined;

  constructor(
    node: Node,
    isList: boolean,
    pruning: Pruning,
    private readonly options: MatchOptions,
    counts: (item: Node) => boolean = () => true,
  ) {
    const list = isList && node.kind === "list" ? node : undefined;
    const origin = list ? pruning.originOf(list) : { items: [node], indexes: [undefined] };
    const items = list?.items ?? [node];
    this.items = items.filter(counts);
    this.indexes = origin.indexes.filter((_, rank) => counts(items[rank] as Node));
    this.itemsInFile = origin.items;
  }

  /** The selectors that find an item in its file, the best first. */
  selectorsOf(rank: number): string[] {
    this.selectors ??= new ItemSelectors(this.itemsInFile, this.options);
    return this.selectors.of(this.itemsInFile[this.indexes[rank] ?? 0] as Node);
  }
}
