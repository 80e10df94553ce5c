interface Link {
  readonly position: number;
  readonly value: number;
  readonly previous: Link | undefined;
}

/**
 * Takes at most one of the values that each position offers, so that as many as possible rise from left to right.
 * A position offers its values in falling order.
 */
export function longestRise(length: number, offersAt: (position: number) => readonly number[]): (number | undefined)[] {
  // For each length, the rise of that length that ends lowest.
  const ends: Link[] = [];
  for (let position = 0; position < length; position++) {
    for (const value of offersAt(position)) {
      let low = 0;
      for (let high = ends.length; low < high; ) {
        const middle = (low + high) >> 1;
        if ((ends[middle] as Link).value < value) low = middle + 1;
        else high = middle;
      }
      if (ends[low]?.value !== value) ends[low] = { position, value, previous: ends[low - 1] };
    }
  }
  const rise = new Array<number | undefined>(length).fill(undefined);
  for (let link = ends.at(-1); link; link = link.previous) rise[link.position] = link.value;
  return rise;
}
