import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:npm", {
  "a registry's key is one key": {
    given: lines("fund=false"),
    set: { "//npm.example.org/:_authToken": "abc=" },
    expect: lines("fund=false", "//npm.example.org/:_authToken=abc="),
  },
});
