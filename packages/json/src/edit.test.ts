import { editCases, lines } from "#support/edit-cases.js";

editCases("json", {
  "a new map follows the file's indentation": {
    given: '{\n\t"a": 1.50,\n\t"b": [1,2]\n}',
    set: { "c.d": "x" },
    expect: '{\n\t"a": 1.50,\n\t"b": [1,2],\n\t"c": {\n\t\t"d": "x"\n\t}\n}',
  },
  "a string stays a string": { given: '{"a":"1"}', set: { a: "2" }, expect: '{"a":"2"}' },
  "an item leaves with its comma": { given: '{ "a": [1, 2, 3] }', unset: "a[1]", expect: '{ "a": [1, 3] }' },
  "an item is inserted before the first": { given: "[1,2]", set: { "[0]": "0" }, insert: true, expect: "[0,1,2]" },
  "empty text takes a key": { given: "", set: { a: "1" }, expect: lines("{", '  "a": 1', "}") },
  "a new key has dots like its siblings": {
    given: '{"editor.tabSize": 2}',
    set: { "editor.fontSize": "14", "files.autoSave": "off" },
    expect: '{"editor.tabSize": 2, "editor.fontSize": 14, "files.autoSave": "off"}',
  },
  "a key with dots needs no quotes": {
    given: '{"editor.fontSize": 14}',
    set: { "editor.fontSize": "16" },
    expect: '{"editor.fontSize": 16}',
  },
  "quotes keep the parts of a path apart": {
    given: '{"editor.tabSize": 2}',
    set: { '"editor".fontSize': "14" },
    expect: '{"editor.tabSize": 2, "editor": {"fontSize": 14}}',
  },
  "a key below a number is refused": { given: '{"a": 1}', set: { "a.b": "2" }, says: /cannot be set/ },
  "one bad pair stops the whole batch": { given: '{"a": [1]}', set: { b: "1", "a[5]": "2" }, says: /list of 1 items/ },
  "an index before the first item is refused": { given: "[1,2,3]", set: { "[-9]": "0" }, says: /no key \[-9\]/ },
  "indexes to remove count in the file as it is": { given: "[0,1,2,3]", unset: ["[0]", "[2]", "[-1]"], expect: "[1]" },
  "a missing key can be passed over": { given: '{"a":1,"b":2}', unset: ["x", "b"], ifPresent: true, expect: '{"a":1}' },
});

editCases("jsonc", {
  "a trailing comma stays": {
    given: lines("{", '  "a": 1, // why', "}"),
    set: { b: "true" },
    expect: lines("{", '  "a": 1, // why', '  "b": true,', "}"),
  },
  "the new last key loses its comma": {
    given: lines("{", '  "a": 1, // why', '  "b": 2', "}"),
    unset: "b",
    expect: lines("{", '  "a": 1 // why', "}"),
  },
  "comments stay with their items when one comes first": {
    given: lines("[", "  // about b", '  "b", // why b', '  "c" // why c', "]"),
    set: { ".": '["a", "b", "c"]' },
    type: "json",
    expect: lines("[", '  "a",', "  // about b", '  "b", // why b', '  "c" // why c', "]"),
  },
  "comments move with their items": {
    given: lines("[", "  // about b", '  "b", // why b', '  "c", // why c', '  "d"', "]"),
    set: { ".": '["c", "d", "b"]' },
    type: "json",
    expect: lines("[", '  "c", // why c', '  "d",', "  // about b", '  "b" // why b', "]"),
  },
});

editCases("jsonl", {
  "a line is added, and another changed": {
    given: lines('{"n":1}', '{"n":2}'),
    set: { "[]": '{"n": 3}', "[n=1].m": "[4]" },
    type: "json",
    expect: lines('{"n":1,"m":[4]}', '{"n":2}', '{"n":3}'),
  },
  "a line is removed": { given: lines('{"n":1}', '{"n":2}'), unset: "[n=1]", expect: lines('{"n":2}') },
});

const SPACED = lines("{", '  "a": 1,', "", '  "b": [', "    2", "  ],", "", '  "c": 3', "}");

editCases("json", {
  "a block between two blank lines leaves one": {
    given: SPACED,
    unset: "b",
    expect: lines("{", '  "a": 1,', "", '  "c": 3', "}"),
  },
  "no blank line is left below the opening bracket": {
    given: SPACED,
    unset: ["a", "b"],
    expect: lines("{", '  "c": 3', "}"),
  },
  "no blank line is left above the closing bracket": {
    given: SPACED,
    unset: ["b", "c"],
    expect: lines("{", '  "a": 1', "}"),
  },
  "the blank line between two groups stays": {
    given: lines("[", "  1,", "  2,", "", "  3,", "  4", "]"),
    unset: ["[1]", "[2]"],
    expect: lines("[", "  1,", "", "  4", "]"),
  },
  "new items are set off like the others": {
    given: lines("[", "  1,", "", "  2", "]"),
    set: { ".": "[0, 1, 2, 3, 4]" },
    type: "json",
    expect: lines("[", "  0,", "", "  1,", "", "  2,", "", "  3,", "", "  4", "]"),
  },
});
