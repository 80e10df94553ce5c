import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:editorconfig", {
  "a pattern with dots is one section": {
    given: lines("[*]", "indent_size = 4"),
    set: { "*.md.indent_size": "2" },
    expect: lines("[*]", "indent_size = 4", "", "[*.md]", "indent_size = 2"),
  },
});
