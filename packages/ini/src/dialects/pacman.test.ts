import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:pacman", {
  "a flag stands alone": {
    given: lines("[options]", "CheckSpace = no", "Architecture = auto"),
    set: { "options.Color": "true", "options.CheckSpace": "true" },
    expect: lines("[options]", "CheckSpace", "Architecture = auto", "Color"),
  },
  "a flag with a value is warned of": {
    given: lines("[options]", "Color"),
    set: { "options.Color": "false" },
    expect: lines("[options]", "Color = false"),
    says: /^warning: pacman knows Color only without a value/,
  },
});
