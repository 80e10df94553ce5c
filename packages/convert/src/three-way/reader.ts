import {
  type Diagnostic,
  type Document,
  type Format,
  type FormatOptions,
  formatPath,
  type Node,
  type Path,
  type Source,
} from "@confshift/core";
import { childrenOf, isScalar, Report } from "@confshift/core/format";
import type { Side, Three } from "./sides.js";

export interface Reading {
  readonly document: Document | undefined;
  /** Why there is no document. */
  readonly error: string | undefined;
  readonly isTemplate: boolean;
  /** What a sound file seldom has, such as a repeated key, by how often this one has it. Each ends "the file ...". */
  readonly flaws: ReadonlyMap<string, number>;
}

/** Where any key may be repeated, every list is such a key. */
function markRepeats(node: Node, format: string): void {
  if (node.kind === "list") node.style = { format, ...node.style, repeated: true };
  for (const child of childrenOf(node)) markRepeats(child, format);
}

function repeatedKeys(node: Node, path: Path, format: Format): string[] {
  if (isScalar(node)) return [];
  if (node.kind === "map") return node.entries.flatMap(({ key, value }) => repeatedKeys(value, [...path, key], format));
  const inner = node.items.flatMap((item) => repeatedKeys(item, path, format));
  const isFlaw = node.style?.repeated && node.items.length > 1 && !format.traits.collects?.(path);
  return isFlaw ? [`repeats ${formatPath(path)}`, ...inner] : inner;
}

function repeatReportedBy({ code, message }: Diagnostic): string[] {
  // The rest of such a message has line numbers, which differ from side to side.
  const [what] = message.split(";");
  return code === "duplicate-key" ? [`has a ${what}`] : code === "order-changed" ? [`repeats a section (${what})`] : [];
}

/** Reads the sides of one merge, each once, and the texts that are made from them. */
export class Reader {
  private readonly known: Partial<Record<Side, Reading>> = {};

  constructor(
    private readonly sources: Three<Source>,
    private readonly format: Format,
    private readonly options: FormatOptions,
  ) {}

  side(side: Side): Reading {
    this.known[side] ??= this.read(this.sources[side]);
    return this.known[side];
  }

  result(text: string): Reading {
    return this.read({ name: this.sources.ours.name, text });
  }

  /** What is wrong with a result, unless a side has that fault already. The sides are read only if there is one. */
  faultOf({ error, flaws }: Reading): string | undefined {
    if (!error && flaws.size === 0) return undefined;
    const sides = [this.side("ours"), this.side("theirs")];
    // The branches of a template may well hold the same key.
    if (sides.some(({ document, isTemplate }) => !document || isTemplate)) return undefined;
    if (error) return `is not valid ${this.format.title} (${error})`;
    const allowed = (flaw: string): number => sides.reduce((sum, side) => sum + (side.flaws.get(flaw) ?? 0), 0);
    return [...flaws].find(([flaw, count]) => count > allowed(flaw))?.[0];
  }

  private read(source: Source): Reading {
    const { format } = this;
    const { repeatsKeys, repeatsSections, repeatsAnyKey } = format.traits;
    const { document, diagnostics } = format.parse(source, this.options);
    const lint = new Report();
    if (document) lint.attempt(() => format.traits.lint?.(source, lint));
    if (document && repeatsAnyKey) markRepeats(document.root, format.name);
    const flaws = new Map<string, number>();
    for (const flaw of [
      ...diagnostics.flatMap(repeatReportedBy),
      ...lint.diagnostics.map(({ code }) => `fails the check ${code}`),
      ...(document && (repeatsKeys || repeatsSections || repeatsAnyKey) ? repeatedKeys(document.root, [], format) : []),
    ]) {
      flaws.set(flaw, (flaws.get(flaw) ?? 0) + 1);
    }
    const error = diagnostics.find(({ severity }) => severity === "error")?.message;
    return { document, error, isTemplate: diagnostics.some(({ code }) => code === "template"), flaws };
  }
}
