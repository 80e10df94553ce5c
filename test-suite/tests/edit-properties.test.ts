import fc from "fast-check";
import { expect, test } from "vitest";
import { EDIT_PROPERTIES, editTally } from "../src/edit-properties.js";

test.for([...EDIT_PROPERTIES])("%s", ([, property]) => {
  Object.assign(editTally, { made: 0, refused: [] });
  fc.assert(property, { seed: 20261219, numRuns: 600 });
  const { made, refused } = editTally;
  expect(refused.length / (made + refused.length), refused.slice(0, 3).join("\n\n")).toBeLessThan(0.02);
});
