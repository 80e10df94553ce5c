import { LIMITS, type Node, type Span } from "@confshift/core";
import { childrenOf, excerpt, isScalar, type Report, refuse, refuseTooDeep, scalarNode } from "@confshift/core/format";
import { styleOf, yamlStyle } from "./style.js";

interface Extent {
  readonly values: number;
  readonly characters: number;
  readonly depth: number;
}

/** Resolves aliases, and refuses a file whose aliases expand past the limits. An alias shares its anchor's children. */
export class Anchors {
  /** Undefined while the anchored value is still being read. */
  private readonly targets: Map<string, Node | undefined> = new Map();
  private readonly extents: Map<Node, Extent> = new Map();
  private values = 0;
  private characters = 0;

  constructor(private readonly report: Report) {}

  startDocument(): void {
    this.targets.clear();
  }

  define(name: string, node: Node | undefined): void {
    this.targets.set(name, node);
  }

  isOpen(name: string): boolean {
    return this.targets.get(name) === undefined;
  }

  resolve(name: string, span: Span, depth: number): Node {
    const target = this.targets.get(name);
    if (!target) {
      const cause = this.targets.has(name) ? "is inside the value that it names" : "has no anchor before it";
      this.report.error("syntax", `the alias ${excerpt(name)} ${cause}`, span);
      return scalarNode("null", "null", span);
    }
    const extent = this.extentOf(target);
    this.values += extent.values;
    this.characters += extent.characters;
    if (depth + extent.depth > LIMITS.depth) refuseTooDeep(span);
    if (this.values > LIMITS.values || this.characters > LIMITS.aliasText) {
      refuse(
        "limit",
        `aliases expand past the limit of ${LIMITS.values} values or ${LIMITS.aliasText} characters`,
        span,
      );
    }
    return {
      ...target,
      span,
      comments: undefined,
      style: yamlStyle({ ...target.style, anchor: undefined, aliasOf: target, borrowed: true }),
    };
  }

  private extentOf(node: Node): Extent {
    if (isScalar(node)) return { values: 1, characters: node.text.length, depth: 0 };
    const original = styleOf(node)?.aliasOf ?? node;
    let extent = this.extents.get(original);
    if (!extent) {
      const keys = node.kind === "map" ? node.entries.reduce((sum, { key }) => sum + key.length, 0) : 0;
      extent = childrenOf(node)
        .map((child) => this.extentOf(child))
        .reduce(
          (sum, child) => ({
            values: sum.values + child.values,
            characters: sum.characters + child.characters,
            depth: Math.max(sum.depth, child.depth + 1),
          }),
          { values: 1, characters: keys, depth: 1 },
        );
      this.extents.set(original, extent);
    }
    return extent;
  }
}
