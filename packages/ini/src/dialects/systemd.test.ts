import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:systemd", {
  "a command is written as typed": {
    given: lines("[Service]", "ExecStart=/bin/old \\", "  --flag", "User=web"),
    set: { "Service.ExecStart": '/bin/sh -c "echo a; echo b"' },
    expect: lines("[Service]", 'ExecStart=/bin/sh -c "echo a; echo b"', "User=web"),
  },
  "a new section has no spaces around its equals signs": {
    given: "",
    set: { "Install.WantedBy": "multi-user.target" },
    expect: lines("[Install]", "WantedBy=multi-user.target"),
  },
});
