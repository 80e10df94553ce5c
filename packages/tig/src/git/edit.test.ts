import { editCases } from "#support/edit-cases.js";

editCases("gitconfig", {
  "a binding is added as tig reads it": {
    given: '[tig "bind"]\n\tmain = x quit # why\n',
    set: { "tig.bind.main.Period": "edit" },
    expect: '[tig "bind"]\n\tmain = x quit # why\n\tmain = . edit\n',
  },
  "[] adds a binding to a keymap, as git config --add does": {
    given: '[tig "bind"]\n\tmain = x quit\n',
    set: { "tig.bind.main[]": "y edit" },
    expect: '[tig "bind"]\n\tmain = x quit\n\tmain = y edit\n',
  },
  "one binding of a keymap is removed": {
    given: '[tig "bind"]\n\tmain = x quit\n\tmain = y edit\n',
    unset: "tig.bind.main.x",
    expect: '[tig "bind"]\n\tmain = y edit\n',
  },
});
