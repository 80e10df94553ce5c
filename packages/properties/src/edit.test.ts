import { editCases, lines } from "#support/edit-cases.js";

editCases("properties", {
  "a path is one key, with the file's separator": {
    given: lines("name: demo"),
    set: { "net.ipv4.ip_forward": "1", "hosts[0]": "café", "a key": "C:\\x" },
    expect: lines("name: demo", "net.ipv4.ip_forward: 1", "hosts[0]: caf\\u00e9", "a\\ key: C:\\\\x"),
  },
  "a continued value and a key alone are replaced": {
    given: lines("a=one, \\", "  two", "b"),
    set: { a: "three", b: "x" },
    expect: lines("a=three", "b=x"),
  },
  "of a key that is given twice, the last line changes": {
    given: lines("a=1", "a=2"),
    set: { a: "3" },
    expect: lines("a=1", "a=3"),
  },
  "a last backslash does not take in a new key": {
    given: lines("a=x\\"),
    set: { b: "1" },
    expect: lines("a=x\\", "", "b=1"),
  },
  "all lines of a key are removed": { given: lines("a=1", "b=1", "a=2"), unset: "a", expect: lines("b=1") },
});
