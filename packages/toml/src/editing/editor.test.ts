import { editCases, lines } from "#support/edit-cases.js";

const DEPS = lines("deps = [", '  "b", # why b', '  "c", # why c', "]");

editCases("toml", {
  "quotes, alignment and comment stay": {
    given: lines("[a]", "k   = 'x'  # why"),
    set: { "a.k": "y" },
    expect: lines("[a]", "k   = 'y'  # why"),
  },
  "a key at the root goes above the tables": {
    given: lines("top = 1", "", "[a]", "k = 1"),
    set: { next: "2.0" },
    expect: lines("top = 1", "next = 2.0", "", "[a]", "k = 1"),
  },
  "hex follows hex": { given: "mask = 0xFF\n", set: { mask: "0x10" }, expect: "mask = 0x10\n" },
  "a date stays a date": { given: "due = 2031-04-05\n", set: { due: "2032-01-01" }, expect: "due = 2032-01-01\n" },
  "a float stays a float": { given: "gain = 1.5\n", set: { gain: "1.10" }, expect: "gain = 1.10\n" },
  "a type overrides the old one": { given: 'a = "x"\n', set: { a: "5" }, type: "float", expect: "a = 5.0\n" },
  "text of another type is refused": {
    given: 'a = "x"\n',
    set: { a: "x" },
    type: "boolean",
    says: /no value of the type/,
  },
  "a boolean that becomes a string is a warning": {
    given: "lto = true\n",
    set: { lto: "ture" },
    expect: 'lto = "ture"\n',
    says: /^warning: this boolean is replaced by a string/,
  },
  "a key leaves an inline table": { given: "t = { a = 1, b = 2 }\n", unset: "t.a", expect: "t = { b = 2 }\n" },
  "comments stay with their items when one comes first": {
    given: DEPS,
    set: { deps: '["a", "b", "c"]' },
    type: "json",
    expect: lines("deps = [", '  "a",', '  "b", # why b', '  "c", # why c', "]"),
  },
  "a merge keeps them too": {
    given: DEPS,
    merge: 'deps = ["a", "c", "b"]',
    expect: lines("deps = [", '  "a",', '  "c", # why c', '  "b", # why b', "]"),
  },
  "an item that goes takes its comment, with a note": {
    given: DEPS,
    set: { deps: '["c", "d"]' },
    type: "json",
    expect: lines("deps = [", '  "c", # why c', '  "d",', "]"),
    says: /^note: this comment goes/,
  },
  "a version is a string, like its siblings": {
    given: lines("[dependencies]", 'serde = "1"'),
    set: { "dependencies.rand": "0.8" },
    expect: lines("[dependencies]", 'serde = "1"', 'rand = "0.8"'),
    says: /^note: 0.8 is written as a string/,
  },
  "a fraction in an empty table, beside one of versions, is a warning": {
    given: lines("[package]", 'version = "0.1.0"', "[dependencies]"),
    set: { "dependencies.rand": "0.8" },
    expect: lines("[package]", 'version = "0.1.0"', "[dependencies]", "rand = 0.8"),
    says: /^warning: 0.8 is written as a number/,
  },
  "a count beside a version is a number": {
    given: lines('name = "x"', 'version = "1.0"'),
    set: { retries: "3" },
    expect: lines('name = "x"', 'version = "1.0"', "retries = 3"),
  },
  "a number that may be a version is a warning": {
    given: lines('serde = "1.0.100"'),
    set: { rand: "1" },
    expect: lines('serde = "1.0.100"', "rand = 1"),
    says: /^warning: 1 is written as a number/,
  },
  "a new table is inline, like its siblings": {
    given: lines("[dependencies]", 'serde = { version = "1" }'),
    set: { "dependencies.rand.version": "0.8" },
    expect: lines("[dependencies]", 'serde = { version = "1" }', 'rand = { version = "0.8" }'),
    says: /^note: 0.8 is written as a string/,
  },
  "a table that becomes a number is a warning": {
    given: lines("top = 1", "", "[db]", "port = 1"),
    set: { db: "5" },
    expect: lines("top = 1", "db = 5"),
    says: /^warning: this map of 1 key is replaced by a single value$/,
  },
  "a table is inserted above the comments of the next": {
    given: lines("# first", "[[bin]]", 'name = "a"'),
    set: { "bin[0]": '{"name": "z"}' },
    type: "json",
    insert: true,
    expect: lines("[[bin]]", 'name = "z"', "", "# first", "[[bin]]", 'name = "a"'),
  },
  "a table is picked by a field": {
    given: lines("[[bin]]", 'name = "a"', "", "[[bin]]", 'name = "b"'),
    set: { "bin[name=a].test": "false" },
    expect: lines("[[bin]]", 'name = "a"', "test = false", "", "[[bin]]", 'name = "b"'),
  },
});
