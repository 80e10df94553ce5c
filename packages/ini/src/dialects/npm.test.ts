import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:npm", {
  "a registry's key is one key": {
    given: lines("fund=false"),
    set: { "//npm.example.org/:_authToken": "abc=" },
    expect: lines("fund=false", "//npm.example.org/:_authToken=abc="),
  },
  "a key keeps its dots in a file without sections": {
    given: lines("fund=false"),
    set: { "init.author.name": "A" },
    expect: lines("fund=false", "init.author.name=A"),
  },
  "a path nests in a file with sections": {
    given: lines("[a]", "k=1"),
    set: { "b.k": "2" },
    expect: lines("[a]", "k=1", "", "[b]", "k=2"),
  },
});
