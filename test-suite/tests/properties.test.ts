import fc from "fast-check";
import { expect, test } from "vitest";
import { editTally, PROPERTIES } from "../src/properties.js";

test.for([...PROPERTIES])("%s", ([name, property]) => {
  Object.assign(editTally, { made: 0, refused: 0 });
  fc.assert(property, { seed: 20261218, numRuns: 300 });
  // A refused edit changes nothing, so refusals alone would satisfy the property.
  if (name.includes("an edit")) expect(editTally.made).toBeGreaterThan(editTally.refused);
});
