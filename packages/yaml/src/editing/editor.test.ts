import { editCases, lines } from "#support/edit-cases.js";

const STREAM = lines("kind: A", "---", "# about B", "kind: B", "---", "kind: C");
const MERGED = lines("base: &b", "  k: 1", "use:", "  <<: *b", "  j: 2");

editCases("yaml", {
  "quotes and comment stay": {
    given: lines("db:", "    host: 'a'   # why"),
    set: { "db.host": "b" },
    expect: lines("db:", "    host: 'b'   # why"),
  },
  "a new map follows the file's indentation": {
    given: lines("db:", "    host: a", "last: 1"),
    set: { "db.tls.mode": "off" },
    expect: lines("db:", "    host: a", "    tls:", '        mode: "off"', "last: 1"),
  },
  "octal follows octal": { given: "mode: 0644\n", set: { mode: "0755" }, expect: "mode: 0755\n" },
  "yes follows no": { given: "a: no\n", set: { a: "yes" }, expect: "a: yes\n" },
  "a port pair that 1.1 reads in base 60 is quoted": {
    given: lines("ports:", "  - 8080:80"),
    set: { "ports[0]": "2222:22" },
    expect: lines("ports:", '  - "2222:22"'),
  },
  "a tag stays": { given: "a: !Ref x\n", set: { a: "y1" }, expect: "a: !Ref y1\n" },
  "a merge changes a tag": { given: "a: &n !Ref x\n", merge: "a: !Sub z", expect: "a: &n !Sub z\n" },
  "an item is appended at the list's own indentation": {
    given: lines("xs:", "- a", "- b"),
    set: { "xs[]": "c" },
    expect: lines("xs:", "- a", "- b", "- c"),
  },
  "the next key moves up to the dash": {
    given: lines("xs:", "  - a: 1", "    b: 2"),
    unset: "xs[0].a",
    expect: lines("xs:", "  - b: 2"),
  },
  "comments stay with their items": {
    given: lines("l:", "  # about b", "  - b # why b", "  - c # why c"),
    set: { l: '["a", "b", "c"]' },
    type: "json",
    expect: lines("l:", "  - a", "  # about b", "  - b # why b", "  - c # why c"),
  },
  "a map in a list is known again by its name": {
    given: lines("- name: web # front", "  port: 80"),
    set: { ".": '[{"name": "db", "port": 5432}, {"name": "web", "port": 81}]' },
    type: "json",
    expect: lines("- name: db", "  port: 5432", "- name: web # front", "  port: 81"),
  },
  "a commented block takes the place of {}": {
    given: lines("resources: {} # none", "next: 1"),
    merge: lines("resources:", "  # the most", "  limits:", "    cpu: 1 # a core"),
    expect: lines("resources: # none", "  # the most", "  limits:", "    cpu: 1 # a core", "next: 1"),
  },
  "the comment above the last key stays": {
    given: lines("rbac:", "  # why", "  create: true"),
    unset: "rbac.create",
    expect: lines("rbac: {}", "  # why"),
  },
  "comments inside a block go with it, with a note": {
    given: lines("# above", "rbac:", "  # why", "  create: true", "next: 1"),
    unset: "rbac",
    expect: lines("# above", "next: 1"),
    says: /^note: this comment goes/,
  },
  "a new key goes below the comments that close the one before": {
    given: lines("a:", "  b: 1", "  # c: 2"),
    set: { d: "3" },
    expect: lines("a:", "  b: 1", "  # c: 2", "d: 3"),
  },
  "key=value is a warning": {
    given: "x: 1\n",
    set: { "a=1": "b=2" },
    expect: lines("x: 1", "a=1: b=2"),
    says: /^warning: this adds a key named "a=1"/,
  },
  "an edit under an anchor names what else changes": {
    given: lines("a: &x {k: 1}", "b: *x"),
    set: { "a.k": "2" },
    expect: lines("a: &x {k: 2}", "b: *x"),
    says: /^note: .* b\.k$/,
  },
  "a key under a merged anchor reaches its heirs": {
    given: MERGED,
    set: { "base.n": "3" },
    expect: lines("base: &b", "  k: 1", "  n: 3", "use:", "  <<: *b", "  j: 2").replace("n:", '"n":'),
    says: /^note: .* use\.n$/,
  },
  "an inherited key is overridden": { given: MERGED, set: { "use.k": "3" }, expect: `${MERGED}  k: 3\n` },
  "an inherited key is overridden while the last block grows": {
    given: lines("x: &c", "  k: 1", "web:", "  <<: *c", "  ports:", "    - a"),
    set: { "web.k": "2", "web.ports[]": "b" },
    expect: lines("x: &c", "  k: 1", "web:", "  <<: *c", "  ports:", "    - a", "    - b", "  k: 2"),
  },
  "a block at the end of the file ends in a line break": {
    given: "a: 1",
    set: { k: "x\nz\n" },
    expect: "a: 1\nk: |\n  x\n  z\n",
  },
  "a block that no longer ends the file is a warning": {
    given: "a: |\n  x",
    set: { b: "1" },
    expect: "a: |\n  x\nb: 1",
    says: /^warning: this block ended the file/,
  },
  "[*] passes over a document that is only a comment": {
    given: lines("a: 1", "---", "# none", "---", "a: 2"),
    set: { "[*].a": "3" },
    expect: lines("a: 3", "---", "# none", "---", "a: 3"),
  },
  "a comment does not pass to an unrelated item": {
    given: lines("- pkg>=2 # pinned", "- b # legacy"),
    set: { ".": '["pkg>=3", "c"]' },
    type: "json",
    expect: lines("- pkg>=3 # pinned", "- c"),
    says: /^note: this comment goes/,
  },
  "a float is one to readers of 1.1 too": { given: "a: 1\n", set: { a: "1e3" }, type: "float", expect: "a: 1.0e+3\n" },
  "a date is written": {
    given: "a: 1\n",
    set: { a: "2020-01-01" },
    type: "date",
    expect: "a: 2020-01-01\n",
    says: /^warning: .*no dates/,
  },
  "no is false under 1.1": { given: "a: true\n", set: { a: "no" }, yamlVersion: "1.1", expect: "a: no\n" },
  "a domain that is split into maps is a warning": {
    given: "notes: {}\n",
    set: { "notes.example.io/port": "x" },
    expect: lines("notes:", "  example:", "    io/port: x"),
    says: /^warning: this adds the map notes.example/,
  },
  "an inherited key cannot be removed alone": { given: MERGED, unset: "use.k", says: /alias under <</ },
  "an edit through an alias is refused": {
    given: lines("a: &x {k: 1}", "b: *x"),
    set: { "b.k": "2" },
    says: /through an alias/,
  },
  "an alias is replaced whole": {
    given: lines("a: &x {k: 1}", "b: *x"),
    set: { b: '{"k": 2}' },
    type: "json",
    expect: lines("a: &x {k: 1}", "b:", "  k: 2"),
  },
  "[*] edits an anchor and its aliases at once": {
    given: lines("a: &x {k: 1}", "b: *x"),
    set: { "[*].k": "2" },
    expect: lines("a: &x {k: 2}", "b: *x"),
  },
  "an empty document takes a key": {
    given: lines("---", "# vars"),
    set: { a: "1" },
    expect: lines("---", "# vars", "a: 1"),
  },
  "a key follows the blank lines of a |+ block": {
    given: lines("a: |+", "  x", "", ""),
    set: { b: "1" },
    expect: lines("a: |+", "  x", "", "", "b: 1"),
  },
  "a document goes with its comments": {
    given: STREAM,
    unset: "[kind=B]",
    expect: lines("kind: A", "---", "kind: C"),
    says: /^note: this comment goes/,
  },
  "the first document goes": { given: STREAM, unset: "[0]", expect: lines("# about B", "kind: B", "---", "kind: C") },
  "a document is inserted first": {
    given: STREAM,
    set: { "[0]": '{"kind": "Z"}' },
    type: "json",
    insert: true,
    expect: lines("kind: Z", "---") + STREAM,
  },
  "a file of one document answers to a selector": {
    given: "kind: A\n",
    set: { "[kind=A].x": "1" },
    expect: "kind: A\nx: 1\n",
  },
  "a file that ends in --- is its one document": { given: "a: 1\n---\n", set: { a: "2" }, expect: "a: 2\n---\n" },
  "a selector without a match is refused": {
    given: STREAM,
    set: { "[kind=X].a": "1" },
    says: /nothing matches \[kind=X\]/,
  },
});
