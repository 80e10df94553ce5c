import type { Entry, Node } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { OWN_VALUE } from "@confshift/core/internal";
import type { Dialect } from "./dialect.js";

// Where dots nest, the key "a.b" and the key b in the map a have one full name. Only one of them can have it.

const MOST_PARTS = 100;

type IsLine = (node: Node) => boolean;

/** Finds the keys with dots that can be written as they are, among the entries of one map. */
export class DottedNames {
  private readonly indexes: Map<readonly Entry[], Map<string, Node>> = new Map();

  constructor(
    private readonly dialect: Dialect,
    private readonly isLine: IsLine,
  ) {}

  isFree(key: string, isLine: boolean, siblings: readonly Entry[]): boolean {
    const parts = key.split(".");
    if (parts.length > MOST_PARTS || !parts.every((part) => this.dialect.isKey(part))) return false;
    return !this.isReachedThrough(siblings, parts, isLine);
  }

  /** Whether one of the entries is named by the first parts, and holds the rest. */
  private isReachedThrough(entries: readonly Entry[], parts: readonly string[], isLine: boolean): boolean {
    const index = this.indexOf(entries);
    return parts.some((_, count) => {
      const holder = count > 0 ? index.get(parts.slice(0, count).join(".")) : undefined;
      return (
        holder !== undefined &&
        !isScalar(holder) &&
        !this.isLine(holder) &&
        this.holds(holder, parts.slice(count), isLine)
      );
    });
  }

  private holds(holder: Node, parts: readonly string[], isLine: boolean): boolean {
    if (holder.kind !== "map") return /^\d+$/.test(parts[0] ?? "");
    const name = parts.join(".");
    const twin = this.indexOf(holder.entries).get(name);
    if (twin && (!isLine || twin.kind !== "map" || twin.entries.some(({ key }) => key === OWN_VALUE))) return true;
    // A stand-in could come out as any name.
    const mayClash = ({ key }: Entry): boolean =>
      (!isLine && key.startsWith(`${name}.`)) || !key.split(".").every((part) => this.dialect.isKey(part));
    return holder.entries.some(mayClash) || this.isReachedThrough(holder.entries, parts, isLine);
  }

  private indexOf(entries: readonly Entry[]): Map<string, Node> {
    const index = this.indexes.get(entries) ?? new Map(entries.map(({ key, value }) => [key, value]));
    this.indexes.set(entries, index);
    return index;
  }
}
