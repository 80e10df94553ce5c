import { editCases, lines } from "#support/edit-cases.js";

editCases("tigrc", {
  "alignment and comment stay": {
    given: "set tab-size\t= 8   # why\n",
    set: { "tig.TAB_SIZE": "4" },
    expect: "set tab-size\t= 4   # why\n",
  },
  "a binding joins its keymap's columns": {
    given: lines("bind main    x   quit", "color id 1 2"),
    set: { "tig.bind.main.<C-f>": "edit" },
    expect: lines("bind main    x   quit", "bind main    <Ctrl-f> edit", "color id 1 2"),
  },
  "a new setting goes below a source": {
    given: lines("set mouse = no", "source theme"),
    set: { "tab-size": "4" },
    expect: lines("set mouse = no", "source theme", "", "set tab-size = 4"),
  },
  "a layout goes above its column settings": {
    given: lines("set diff-view-text = no"),
    set: { "tig.diff-view": "text" },
    expect: lines("set diff-view = text", "set diff-view-text = no"),
  },
  "what a removed setting overrode goes too": {
    given: lines("set mouse = no", "# c", "set mouse = yes", "set pgrp = no"),
    unset: "tig.mouse",
    expect: lines("# c", "set pgrp = no"),
  },
  "a source is inserted, and the comment stays with the other": {
    given: lines("source a # why a", "source b"),
    set: { "source[0]": "z" },
    insert: true,
    expect: lines("source z", "source a # why a", "source b"),
  },
  "a value that tig rejects is a warning": {
    given: "",
    set: { "tig.mouse": "on" },
    expect: "set mouse = on\n",
    says: /^warning/,
  },
  "a # is refused": { given: "", set: { "tig.bind.main.x": "!echo #" }, says: /cannot hold #/ },
});
