import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:kde", {
  "a path reaches a subgroup, and a key without its marks": {
    given: lines("[Top][Mid]", "Path[$e]=$HOME/x", "", "[Locked][$i]", "a=1"),
    set: { "Top.Mid.Path": "$HOME/y", "Locked.b": "C:\\x", "Desktop Entry.DefaultProfile": "a.profile" },
    expect: lines(
      "[Top][Mid]",
      "Path[$e]=$HOME/y",
      "",
      "[Locked][$i]",
      "a=1",
      "b=C:\\\\x",
      "",
      "[Desktop Entry]",
      "DefaultProfile=a.profile",
    ),
  },
  "a new subgroup needs no hint": {
    given: lines("[Top]", "a=1"),
    set: { "Top.Mid.b": " x" },
    expect: lines("[Top]", "a=1", "", "[Top][Mid]", "b=\\sx"),
  },
  "a $ is warned of where the key has it replaced": {
    given: lines("[s]", "a[$e]=x"),
    set: { "s.a": "pa$word" },
    expect: lines("[s]", "a[$e]=pa$word"),
    says: /^warning: .* KDE replaces \$word/,
  },
});
