// A batch of lookups in one wide map would search it for each.

const WIDE_MAP = 64;

type Entries = readonly { readonly key: string }[];

let tables: WeakMap<Entries, Map<string, number>> | undefined;

/** Runs work during which a map's array of entries may grow at its end, and changes in no other way. */
export function withKeyTables<Result>(work: () => Result): Result {
  const outer = tables;
  tables ??= new WeakMap();
  try {
    return work();
  } finally {
    tables = outer;
  }
}

/** The index of a key among a map's entries, or -1. */
export function indexOfKey(entries: Entries, key: string): number {
  if (!tables || entries.length < WIDE_MAP) return entries.findIndex((entry) => entry.key === key);
  const table = tables.get(entries) ?? new Map<string, number>();
  tables.set(entries, table);
  for (let index = table.size; index < entries.length; index++) table.set(entries[index]?.key ?? "", index);
  return table.get(key) ?? -1;
}
