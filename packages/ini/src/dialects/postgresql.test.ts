import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:postgresql", {
  "a comment stays, a key is found in any case, and quotes stand where they must": {
    given: lines("port = 5432\t# (change requires restart)", "datestyle = 'iso, mdy'"),
    set: {
      Port: "5433",
      listen_addresses: "*",
      datestyle: "it's",
      "auto_explain.log_min_duration": "250ms",
      host: "a.org",
    },
    expect: lines(
      "port = 5433\t# (change requires restart)",
      "datestyle = 'it''s'",
      "listen_addresses = '*'",
      "auto_explain.log_min_duration = 250ms",
      "host = 'a.org'",
    ),
  },
  "the last of a repeated key is changed": {
    given: lines("work_mem = 4MB", "WORK_MEM = 8MB"),
    set: { work_mem: "1GB" },
    expect: lines("work_mem = 4MB", "WORK_MEM = 1GB"),
  },
  "a library joins its value, and an include gets a line": {
    given: lines("shared_preload_libraries = 'a'", "include = 'a.conf'"),
    set: { "shared_preload_libraries[]": "b", "include[]": "b.conf" },
    expect: lines("shared_preload_libraries = 'a, b'", "include = 'a.conf'", "include = 'b.conf'"),
  },
  "one of two includes is removed": {
    given: lines("include = 'a.conf'", "include = 'b.conf'"),
    unset: "include[0]",
    expect: lines("include = 'b.conf'"),
  },
  "a date needs quotes": { given: "", set: { a: "2031-04-05" }, type: "date", expect: lines("a = '2031-04-05'") },
});
