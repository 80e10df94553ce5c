import { editCases, lines } from "#support/edit-cases.js";

const NUMBERED = lines("# confshift: list", "[s]", "", "[s.0]", "k = a", "", "# about b", "[s.1]", "k = b");

editCases("pom", {
  "quotes and alignment stay": { given: "[a]\nk   =   `x`\n", set: { "a.k": "y z" }, expect: "[a]\nk   =   `y z`\n" },
  "a new key goes into its section": {
    given: lines("[a]", "k=1", "", "# on b", "[b]", "k=2"),
    set: { "a.n": "3" },
    expect: lines("[a]", "k=1", "n=3", "", "# on b", "[b]", "k=2"),
  },
  "a string stays a string": { given: "v = x\n", set: { v: "18" }, expect: 'v = "18"\n' },
  "a hint goes with its line": { given: "a = 1\n# confshift: null\nb =\nc = 3", unset: "b", expect: "a = 1\nc = 3" },
  "a hint that names a section goes when the section does": {
    given: lines('# confshift: after "db"', "debug = true", "", "[db]", "port = 1"),
    unset: "db.port",
    expect: lines("debug = true", "", "[db]"),
  },
  "a key takes the place of a null": {
    given: lines("# confshift: null", "on ="),
    set: { "on.push": "x" },
    expect: lines("[on]", "push = x"),
  },
  "a key that forgets the file's one section is a warning": {
    given: lines("[app]", "size = 1"),
    set: { size: "2" },
    expect: lines("size = 2", "", "[app]", "size = 1"),
    says: /^warning: this adds size at the root/,
  },
  "an item of a comma list changes": {
    given: lines("# confshift: list", "p = 80, 443"),
    set: { "p[1]": "8443" },
    expect: lines("# confshift: list", "p = 80, 8443"),
  },
  "a list of one stays a list": {
    given: lines("# confshift: list", "hosts = x"),
    set: { "hosts[0]": "Doe, Jane" },
    expect: lines("# confshift: list", "hosts = Doe\\, Jane"),
  },
  "a plain comma list takes an item": { given: "p = 80,443\n", set: { "p[]": "8080" }, expect: "p = 80,443,8080\n" },
  "a plain list on several lines takes another line": {
    given: lines('p = "', "  a,", "  b,", '"'),
    set: { "p[]": "c" },
    expect: lines('p = "', "  a,", "  b,", "  c,", '"'),
  },
  "numbered sections are renumbered around a new one": {
    given: NUMBERED,
    set: { "s[1]": '{"k": "z"}' },
    type: "json",
    insert: true,
    expect: NUMBERED.replace("# about b\n[s.1]", "[s.1]\nk = z\n\n# about b\n[s.2]"),
  },
  "a removed section leaves no gap in the numbers": {
    given: NUMBERED,
    unset: "s[0]",
    expect: lines("# confshift: list", "[s]", "", "# about b", "[s.0]", "k = b"),
  },
  "a comma list becomes a list of maps": {
    given: lines("[s]", "# confshift: list", "l = 1, 2"),
    set: { "s.l": '[{"n": 1}]' },
    type: "json",
    expect: lines("[s]", "", "# confshift: list", "[s.l]", "", "[s.l.0]", "n = 1"),
  },
  "a value for a section is a warning": {
    given: lines("[db]", "port = 1"),
    set: { db: "5" },
    expect: lines("db = 5", "", "[db]", "port = 1"),
    says: /^warning: this is a section; it keeps its keys/,
  },
});
