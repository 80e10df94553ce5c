// The two assertions that yargs makes.
export function strictEqual(actual, expected, message) {
  if (actual !== expected) throw new Error(message);
}

export function notStrictEqual(actual, expected, message) {
  if (actual === expected) throw new Error(message);
}
