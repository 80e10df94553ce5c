import type { Format, Node, Path, TypeMode } from "@confshift/core";
import type { Traits } from "@confshift/core/format";
import { entryOf } from "@confshift/core/internal";
import { tigTreeTraits } from "@confshift/tig/internal";

/** Some programs keep their settings under one key of the root, and their rules hold there in any format. */
const TRAITS_BY_ROOT_KEY: Readonly<Record<string, Traits>> = { tig: tigTreeTraits };

/** The rules of all the programs that the files of one merge or comparison are meant for. */
export class ProgramRules {
  private readonly all: readonly Traits[];

  constructor(formats: readonly Format[], roots: readonly Node[]) {
    const ofKeys = Object.entries(TRAITS_BY_ROOT_KEY).filter(([key]) => roots.some((root) => entryOf(root, key)));
    this.all = [...new Set(formats.map(({ traits }) => traits)), ...ofKeys.map(([, traits]) => traits)];
  }

  get hasCaselessKeys(): boolean {
    return this.all.some(({ ignoresCase }) => ignoresCase);
  }

  /** Whether the order of different keys can matter at all. */
  get mindsOrder(): boolean {
    return this.all.some(({ isInclude, actsOn }) => isInclude ?? actsOn);
  }

  collects(path: Path): boolean {
    return this.all.some((traits) => traits.collects?.(path));
  }

  ignoresCase(path: Path, isSection: boolean): boolean {
    return this.all.some((traits) => traits.ignoresCase?.(path, isSection));
  }

  isInclude(path: Path): boolean {
    return this.all.some((traits) => traits.isInclude?.(path));
  }

  isSwitch(path: Path): boolean {
    return this.all.some((traits) => traits.isSwitch?.(path));
  }

  actsOn(path: Path, value: string): string[] {
    return this.all.flatMap((traits) => traits.actsOn?.(path, value) ?? []);
  }

  canonical(root: Node, types: TypeMode | undefined): Node {
    const steps = new Set(this.all.flatMap(({ canonical }) => canonical ?? []));
    return [...steps].reduce((tree, canonical) => canonical(tree, types), root);
  }

  beforeMerge(earlier: Node, later: Node): readonly [Node, Node] {
    let pair: readonly [Node, Node] = [earlier, later];
    for (const traits of this.all) pair = traits.beforeMerge?.(...pair) ?? pair;
    return pair;
  }

  afterMerge(root: Node): Node {
    return this.all.reduce((tree, traits) => traits.afterMerge?.(tree) ?? tree, root);
  }
}
