import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:pylint", {
  "an item gets its comma, and each comment stays on its line": {
    given: lines("[MAIN]", "disable=a, # one", "    b # two"),
    set: { "MAIN.disable[]": "c" },
    expect: lines("[MAIN]", "disable=a, # one", "    b, # two", "    c"),
  },
});
