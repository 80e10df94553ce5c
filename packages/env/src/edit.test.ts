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
  "text that no quotes can hold is refused": {
    given: lines("A=1"),
    set: { A: "it's `id`" },
    says: /^error: no quotes/,
  },
});
