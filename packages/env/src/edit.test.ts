import { editCases, lines } from "#support/edit-cases.js";

editCases("env", {
  "words are quoted, and a dollar sign stays text": {
    given: lines("A=1 # why"),
    set: { C: "two words", A: "$HOME" },
    expect: lines("A='$HOME' # why", 'C="two words"'),
  },
  "a new line is exported like the one above": {
    given: lines("export A=1"),
    set: { "db.maxSize": "2" },
    expect: lines("export A=1", "export DB_MAX_SIZE=2"),
  },
  "a value of several lines is removed with its export": {
    given: lines('export A="one', 'two"', "B=2"),
    unset: "A",
    expect: lines("B=2"),
  },
  "all that sh takes for the old value goes": {
    given: lines("A=old#tail"),
    set: { A: "fresh" },
    expect: lines("A=fresh"),
  },
  "a map is set as its flat keys": {
    given: lines("a=1"),
    set: { db: '{"host": "x"}' },
    type: "json",
    expect: lines("a=1", "DB_HOST=x"),
    says: /^warning: .*key DB_HOST/,
  },
  "text that sh would run in every spelling is refused": {
    given: lines("A=1"),
    set: { A: `He said "it's"` },
    says: /^error: no spelling.*env:python/,
  },
  "backslashes get single quotes, though the old value had double ones": {
    given: lines('A="x"', 'B="x"'),
    set: { A: "C:\\temp\\bin", B: "7" },
    expect: lines("A='C:\\temp\\bin'", 'B="7"'),
  },
  "a last backslash stays bare, and a space keeps sh from the next line": {
    given: lines("A=1", "B=1 # why"),
    set: { A: "C:\\data\\", B: "C:\\Program Files\\" },
    expect: lines("A=C:\\data\\ ", "B=C:\\Program Files\\  # why"),
    says: /^(?:warning: no spelling suits every program: sh reads this value otherwise\n?){2}$/,
  },
  "what guards a value goes with it": {
    given: lines("A=C:\\data\\ ", `B=it's "x" #' # why`),
    set: { A: "a", B: "b" },
    expect: lines("A=a", "B=b # why"),
  },
  "an empty value gets quotes before a comment": {
    given: lines("A=1 # why", "B=1"),
    set: { A: "", B: "" },
    expect: lines('A="" # why', "B="),
  },
  "a reference stays one": {
    given: lines(`URL=\${HOST}/api`, 'B="$host/a"', "C=~/a"),
    set: { URL: `\${HOST}/v2`, B: "$host:$PORT b", C: "~/b" },
    expect: lines(`URL=\${HOST}/v2`, 'B="$host:$PORT b"', "C=~/b"),
  },
  "a password or a command that replaces a reference is text": {
    given: lines(`A=\${SECRET}`, "B=$X"),
    set: { A: "pa$word", B: "$(id)" },
    expect: lines("A='pa$word'", "B='$(id)'"),
    says: /^(?:warning: the old value had a reference.*\n?){2}$/,
  },
  "a string that is said to be one is text": {
    given: lines("A=$HOST/a", "B=$HOST"),
    set: { A: "$HOST/b", B: "$HOST" },
    type: "string",
    expect: lines("A='$HOST/b'", "B='$HOST'"),
  },
});

editCases("env:sh", {
  "a file of comments gets a plain assignment": {
    given: lines("# LANG=en_US"),
    set: { LANG: "C", NAME: `it's "$5"` },
    expect: lines("# LANG=en_US", "LANG=C", `NAME="it's \\"\\$5\\""`),
  },
  "a command stays where the old value had it": {
    given: lines('A="$(uname -r) a"; export A'),
    set: { A: "$(uname -r) b" },
    expect: lines('A="$(uname -r) b"; export A'),
  },
  "a block is left alone, and one that sets the key is named": {
    given: lines("A=1", "if [ -f x ]; then", "  B=2", "fi"),
    set: { B: "3" },
    expect: lines("A=1", "B=3", "if [ -f x ]; then", "  B=2", "fi"),
    says: /^warning: this command sets B too[^\n]*$/,
  },
  "a line break in a file with CR LF is a warning": {
    given: "A=1\r\n",
    set: { A: "a\nb" },
    expect: 'A="a\r\nb"\r\n',
    says: /^warning: .*CR LF/,
  },
});

editCases("env:docker", {
  "nothing is quoted": { given: lines('A="x" # y', "B"), set: { A: " a $b", B: "1" }, expect: lines("A= a $b", "B=1") },
  "a line break is refused": {
    given: lines("A=1"),
    set: { A: "a\nb" },
    says: /^error: .*Docker cannot hold a line break/,
  },
});
