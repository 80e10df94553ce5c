import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:wireguard", {
  "a semicolon is text": {
    given: lines("[Interface]", "PostUp = a ; b # why"),
    set: { "Interface.PostUp": "c; d" },
    expect: lines("[Interface]", "PostUp = c; d # why"),
  },
});
