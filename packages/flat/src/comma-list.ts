export function splitAtCommas(text: string): string[] {
  return text ? text.split(",").map((item) => item.trim()) : [];
}

/** Undefined where the items would not come back. */
export function joinWithCommas(items: readonly string[]): string | undefined {
  return items.every((item) => /^[^,]+$/.test(item) && item === item.trim()) ? items.join(", ") : undefined;
}
