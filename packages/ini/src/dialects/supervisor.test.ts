import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:supervisor", {
  "a comment beside a value stays": {
    given: lines("[supervisord]", "logfile=/tmp/a.log ; main log file"),
    set: { "supervisord.logfile": "/var/a;b.log" },
    expect: lines("[supervisord]", "logfile=/var/a;b.log ; main log file"),
  },
  "a value that would end at a comment is refused": {
    given: lines("[s]", "a=1"),
    set: { "s.a": "x ; y" },
    says: /^error: .*comment marker/,
  },
  "a reference may follow a reference": {
    given: lines("[program:a]", "process_name=%(program_name)s"),
    set: { "program:a.process_name": "a_%(process_num)02d" },
    expect: lines("[program:a]", "process_name=a_%(process_num)02d"),
  },
});
