import { editCases, lines } from "#support/edit-cases.js";

editCases("gitconfig", {
  "case and comment stay": {
    given: "[Core]\n    Editor = vi ; why\n",
    set: { "core.editor": "a;b" },
    expect: '[Core]\n    Editor = "a;b" ; why\n',
  },
  "a subsection may have dots": {
    given: "[a]\n\tk = 1\n",
    set: { "url.x.y.insteadOf": "z" },
    expect: '[a]\n\tk = 1\n\n[url "x.y"]\n\tinsteadOf = z\n',
  },
  "a section may be left with another spelling": {
    given: "[user]\nname = a\n[User]\nEmail = b\n",
    unset: "user.name",
    expect: "[user]\n[User]\nEmail = b\n",
  },
  "a bare word takes any type": {
    given: "[color]\n\tui = auto\n",
    set: { "color.ui": "true" },
    expect: "[color]\n\tui = true\n",
  },
  "a key that is given once is a list of one": {
    given: "[include]\n\tpath = a ; why\n",
    set: { "include.path[1]": "b" },
    expect: "[include]\n\tpath = a ; why\n\tpath = b\n",
  },
  "a value is inserted above the comment of the next": {
    given: "[a]\n\t# why x\n\tk = x\n",
    set: { "a.k[0]": "w" },
    insert: true,
    expect: "[a]\n\tk = w\n\t# why x\n\tk = x\n",
  },
  "[] on a new key writes a plain line": {
    given: "[a]\n\tk = 1\n",
    set: { "a.j[]": "x" },
    expect: "[a]\n\tk = 1\n\tj = x\n",
  },
  "one value for a repeated key is a warning": {
    given: "[a]\n\tk = 1\n\tk = 2\n",
    set: { "a.k": "3" },
    expect: "[a]\n\tk = 3\n",
    says: /^warning: this repeated key of 2 values is replaced/,
  },
  "removing a subsection by a key's path is a warning": {
    given: '[color]\n\tui = auto\n[color "diff"]\n\told = red\n',
    unset: "color.diff",
    expect: "[color]\n\tui = auto\n",
    says: /^warning: this is a section, not a key/,
  },
  "a repeated key becomes a list of maps": {
    given: "[s]\n\tl = 1\n\tl = 2\n",
    set: { "s.l": '[{"n": 1}]' },
    type: "json",
    expect: lines("[s]", "", "# confshift: list", '[s "l"]', "", "# confshift: nested", '[s "l.0"]', "\tn = 1"),
    says: /^warning: this edit adds the hint "list"/,
  },
  "a key that git cannot spell is a warning": {
    given: "[core]\nk = 1\n",
    set: { "core.auto_crlf": "true" },
    expect: '[core]\nk = 1\n# confshift: key "auto_crlf"\nauto-crlf = true\n',
    says: /^warning: git config cannot spell this key/,
  },
  "a section cannot have a value": {
    given: "[user]\nname = A\n",
    set: { user: "x" },
    says: /error: user is a section/,
  },
});
