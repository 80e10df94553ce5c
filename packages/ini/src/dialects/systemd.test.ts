import { set } from "@confshift/convert";
import { expect, test } from "vitest";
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
  "the line that resets a list stays": {
    given: lines("[Service]", "ExecStart=", "ExecStart=/old"),
    set: { "Service.ExecStart": "/new" },
    expect: lines("[Service]", "ExecStart=", "ExecStart=/new"),
  },
  "a blank line ends a last value that has a backslash": {
    given: lines("[Service]", "ExecStart=/bin/a \\"),
    set: { "Service.User": "web" },
    expect: lines("[Service]", "ExecStart=/bin/a \\", "", "User=web"),
  },
  "so it does before a section, with no line break at the end": {
    given: "[Unit]\nA=1\n[Service]\nExecStart=/bin/a \\",
    set: { "Install.WantedBy": "x" },
    expect: "[Unit]\nA=1\n[Service]\nExecStart=/bin/a \\\n\n[Install]\nWantedBy=x",
  },
  "an item is set off as the others are": {
    given: lines("[Service]", "ExecStartPre=/a", "", "# why", "ExecStartPre=/b"),
    set: { "Service.ExecStartPre[]": "/c" },
    expect: lines("[Service]", "ExecStartPre=/a", "", "# why", "ExecStartPre=/b", "", "ExecStartPre=/c"),
  },
  "an unknown specifier is warned of": {
    given: lines("[Service]"),
    set: { "Service.Environment": "PW=p%40ss", "Service.CPUQuota": "20%" },
    expect: lines("[Service]", "Environment=PW=p%40ss", "CPUQuota=20%"),
    says: /^warning: systemd knows no specifier %4.*$/,
  },
  "a quote that a command leaves open is warned of": {
    given: lines("[Service]"),
    set: { "Service.ExecStart": "/bin/echo O'Reilly" },
    expect: lines("[Service]", "ExecStart=/bin/echo O'Reilly"),
    says: /^warning: this quote is never closed/,
  },
  "a drop-in's command without a reset is warned of": {
    given: lines("[Service]"),
    name: "web.service.d/override.conf",
    set: { "Service.ExecStart": "/new" },
    expect: lines("[Service]", "ExecStart=/new"),
    says: /^warning: this adds a command/,
  },
  "a lone reset line stays": {
    given: lines("[Service]", "ExecStart="),
    name: "web.service.d/override.conf",
    set: { "Service.ExecStart": "/new" },
    expect: lines("[Service]", "ExecStart=", "ExecStart=/new"),
  },
});

test.for(["DB_PASSWORD=se%4cret", "URL=pg://me:se%4cret@host"])("the advice on %s does not repeat it", (value) => {
  const { diagnostics } = set("[Service]\n", "Service.Environment", value, { from: "ini:systemd" });
  expect(diagnostics).toMatchObject([{ suggestion: "write % as %%" }]);
});
