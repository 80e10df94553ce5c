import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:ansible", {
  "only a semicolon starts a comment beside a value, and a % is text": {
    given: lines("[defaults]", "a = x # y", "b = 1 ; why"),
    set: { "defaults.a": "%Y-%m", "defaults.b": "2" },
    expect: lines("[defaults]", "a = %Y-%m", "b = 2 ; why"),
  },
});
