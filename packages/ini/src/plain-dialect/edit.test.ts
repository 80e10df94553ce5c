import { editCases, lines } from "#support/edit-cases.js";

const PEERS = lines("[Interface]", "ListenPort = 1", "", "[Peer]", "PublicKey = a=", "", "[Peer]", "PublicKey = b=");

editCases("ini", {
  "a section's name may have dots": {
    given: "[*]\n[*.md]\nk = 1\n",
    set: { "*.md.j": "2" },
    expect: "[*]\n[*.md]\nk = 1\nj = 2\n",
  },
  "line ends stay": { given: "a=1\r\n[s]\r\nk=2\r\n", set: { b: "x" }, expect: "a=1\r\nb=x\r\n[s]\r\nk=2\r\n" },
  "the comment above a removed key stays": { given: "; c\nk = 1\nj = 2\n", unset: "k", expect: "; c\nj = 2\n" },
  "a value whose end is in doubt is replaced whole, in any batch": {
    given: "url = http://x/#old\nk = 1\n",
    set: { url: "http://y/", k: "2" },
    expect: "url = http://y/\nk = 2\n",
    says: /^warning: .*#/,
  },
  "a list becomes a list of maps": {
    given: "[s]\nl[] = 1\nl[] = 2\n",
    set: { "s.l": '[{"n": 1}]' },
    type: "json",
    expect: lines("[s]", "", "; confshift: nested, list", "[s.l]", "", "; confshift: nested", "[s.l.0]", "n = 1"),
    says: /^warning: this edit adds the hint "nested, list".* a section named "s.l"$/,
  },
  "a new key goes below a continued value": {
    given: "[o]\nx =\n    a>=8\n",
    set: { "o.y": "1" },
    expect: "[o]\nx =\n    a>=8\ny = 1\n",
    says: /^(?!error)/,
  },
  "a continued value goes whole": {
    given: "x = a \\\n  --port=80\ny = 1\n",
    unset: "x",
    expect: "y = 1\n",
    says: /^(?!error)/,
  },
  "a second value is a second line": {
    given: lines("[Service]", "Environment=A=1"),
    set: { "Service.Environment[1]": "B=2" },
    expect: lines("[Service]", "Environment=A=1", "Environment=B=2"),
    says: /^warning: this repeated key/,
  },
  "an index names one of two sections": {
    given: PEERS,
    set: { "Peer[1].PublicKey": "c=", "Peer[0].Endpoint": "h:1" },
    expect: lines(
      "[Interface]",
      "ListenPort = 1",
      "",
      "[Peer]",
      "PublicKey = a=",
      "Endpoint = h:1",
      "",
      "[Peer]",
      "PublicKey = c=",
    ),
  },
  "a path without the index is refused": { given: PEERS, set: { "Peer.PublicKey": "c=" }, says: /^error: .*list of 2/ },
  "a third section repeats the header": {
    given: PEERS,
    set: { "Peer[].PublicKey": "c=" },
    expect: PEERS + lines("", "[Peer]", "PublicKey = c="),
  },
  "a second section makes a list": {
    given: lines("[Peer]", "PublicKey = a="),
    set: { "Peer[].PublicKey": "b=" },
    expect: lines("[Peer]", "PublicKey = a=", "", "[Peer]", "PublicKey = b="),
  },
  "one of two sections is removed": {
    given: PEERS,
    unset: "Peer[0]",
    expect: lines("[Interface]", "ListenPort = 1", "", "[Peer]", "PublicKey = b="),
  },
  "a key within braces is changed, and one is added": {
    given: lines("[realms]", " A.ORG = {", "  kdc = a", " }", " B.ORG = {", "  kdc = b", " }"),
    set: { 'realms."B.ORG".kdc': "c", 'realms."A.ORG".admin_server': "d" },
    expect: lines("[realms]", " A.ORG = {", "  kdc = a", "  admin_server = d", " }", " B.ORG = {", "  kdc = c", " }"),
  },
  "a block is removed with its braces": {
    given: lines("[realms]", " A = {", "  kdc = a", " }", " B = {", "  kdc = b", " }"),
    unset: "realms.A",
    says: /^warning: this is a section/,
    expect: lines("[realms]", " B = {", "  kdc = b", " }"),
  },
  "quotes that only some programs take off are warned of": {
    given: lines("[s]", "a = 1"),
    set: { "s.a": "x;y" },
    expect: lines("[s]", 'a = "x;y"'),
    says: /^warning: these quotes/,
  },
  "a key that Python would find twice is refused": {
    given: lines("[s]", "name: demo"),
    set: { "s.name": "other" },
    says: /^error: to Python/,
  },
  "all of a command with a semicolon is replaced": {
    given: lines("[Interface]", "PostUp = a; b"),
    set: { "Interface.PostUp": "c" },
    expect: lines("[Interface]", "PostUp = c"),
    says: /^warning: the value ends at this ";".*\nnote: /,
  },
  "a new map among blocks is a block": {
    given: lines("[s]", " a = {", "  k = 1", " }"),
    set: { "s.b.k": "2" },
    expect: lines("[s]", " a = {", "  k = 1", " }", " b = {", "  k = 2", " }"),
  },
  "a key above the first section is warned of": {
    given: lines("[s]", "a = 1"),
    set: { b: "2" },
    expect: lines("b = 2", "", "[s]", "a = 1"),
    says: /^warning: this key is put above the first section/,
  },
  "the first section of a file is warned of": {
    given: lines("a = 1"),
    set: { "db.host": "x" },
    expect: lines("a = 1", "", "[db]", "host = x"),
    says: /^warning: this starts the section "db"/,
  },
  "a stand-in in a new section is warned of": {
    given: lines("[s]"),
    set: { 't."a=b"': "1" },
    expect: lines("[s]", "", "[t]", '; confshift: key "a=b"', "a-b = 1"),
    says: /^warning: INI cannot spell this key/,
  },
  "null is an empty value in a file without hints": {
    given: lines("a = 1"),
    set: { a: "null" },
    type: "null",
    expect: lines("a = "),
    says: /^note: null is written as an empty value/,
  },
});
