import { set } from "@confshift/convert";
import { expect, test } from "vitest";
import { filesOf } from "../../src/generators/flat-texts.js";
import { need } from "../../src/support/programs.js";
import { INI_READERS } from "../../src/support/readers/ini.js";
import { testAgreement } from "./agreement.js";

const SERVICE = "[Service]\nExecStart=/bin/true\n[Unit]\n";
const inSection = (value) => ({ s: { v: value, w: "kept" } });

testAgreement([
  {
    name: "configparser",
    reader: INI_READERS.configparser,
    file: "[s]\nv = old#tail\nw: kept\n",
    reading: inSection,
    files: filesOf("[s]\n", ["v", "w"], [" = ", ":", "="]),
    showsTree: true,
  },
  {
    name: "PHP",
    reader: INI_READERS.PHP,
    files: filesOf("[s]\n", ["v", "w"], [" = ", "="]),
  },
  {
    name: "GKeyFile",
    reader: INI_READERS.GKeyFile,
    file: "[s]\nv=Network;Web;\nw=kept\n",
    reading: inSection,
    files: filesOf("[s]\n", ["v", "w[de]"], [" = ", "="]),
    showsTree: true,
  },
  {
    name: "npm",
    reader: INI_READERS.npm,
    file: "[s]\nv=old\nw=kept\n",
    reading: (value) => inSection(/^(?:true|null)$/.test(value) ? JSON.parse(value) : value),
    files: filesOf("[s.t]\n", ["v", "w[]"], [" = ", "="]),
    showsTree: true,
  },
  {
    name: "MySQL",
    reader: INI_READERS.MySQL,
    file: "[s]\nv = old # why\nw\n",
    reading: (value) => ({ s: `--v=${value}\n--w` }),
    files: filesOf("[s]\nflag\n", ["binlog-do-db", "binlog-do-db", "w"], [" = ", "="]),
    runs: 60,
  },
  {
    name: "EditorConfig",
    reader: INI_READERS.EditorConfig,
    file: "root = true\n[*]\nv = old\n",
    path: "*.v",
    reading: (v) => ({ a: { v }, "a.md": { v }, "a.js": { v } }),
    files: filesOf("root = true\n[*.{md,js}]\n", ["v", "w"], [" = ", ":"]),
    runs: 30,
  },
  {
    name: "systemd",
    reader: INI_READERS.systemd,
    files: filesOf(SERVICE, ["Description", "Documentation"], ["=", " = "]),
    runs: 12,
  },
  { name: "OpenSSL", reader: INI_READERS.OpenSSL, files: filesOf("[ s ]\nzq = 1\n", ["v"], [" = "]) },
  {
    name: "pylint",
    runs: 120,
    reader: INI_READERS.pylint,
    // Where a line has several comment markers, which one ends it depends on the release of Python.
    files: filesOf("[s]\n", ["v", "w"], [" = ", ":", "="]).filter((text) => !/%|[#;].*[#;].*[#;]/.test(text)),
    showsTree: true,
  },
  {
    name: "Ansible",
    runs: 120,
    reader: INI_READERS.Ansible,
    files: filesOf("[s]\n", ["v", "w"], [" = ", "="]),
    showsTree: true,
  },
  {
    name: "Kerberos",
    runs: 120,
    reader: INI_READERS.Kerberos,
    files: filesOf("[s]\nt = {\n", ["v"], [" = "]).map((text) => `${text}}\n`),
    showsTree: true,
  },
  {
    name: "PostgreSQL",
    reader: INI_READERS.PostgreSQL,
    files: filesOf("", ["s.v"], [" = ", " ", "="]),
    showsTree: true,
    runs: 40,
  },
  { name: "KDE", reader: INI_READERS.KDE, files: filesOf("[s][t]\n", ["v"], [" = ", "="]), showsTree: true, runs: 10 },
]);

test("systemd gets a command as it was typed, and each Environment line", (context) => {
  need(context, "systemd-analyze");
  const from = "ini:systemd";
  const command = set(
    "[Service]\nExecStart=/bin/true\nEnvironment=A=1\n",
    "Service.ExecStart",
    '/bin/sh -c "echo a; echo b"',
    { from },
  );
  const [{ lines, complaints }] = INI_READERS.systemd.read([
    set(command.source, "Service.Environment[]", '"B=2 3"', { from }).source.text,
  ]);
  expect(complaints).toEqual([]);
  expect(lines).toEqual(
    expect.arrayContaining(['Command Line: /bin/sh -c "echo a; echo b"', "Environment: A=1", "Environment: B=2 3"]),
  );
});
