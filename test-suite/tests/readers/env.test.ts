import { convert } from "@confshift/convert";
import { expect, test } from "vitest";
import { filesOf } from "../../src/generators/flat-texts.js";
import { need } from "../../src/support/programs.js";
import { DOTENV, SH } from "../../src/support/readers/env.js";
import { testAgreement } from "./agreement.js";

const atRoot = (value) => ({ V: value, VW: "kept" });

testAgreement([
  {
    name: "dotenv",
    reader: DOTENV,
    file: "export V=old # why\nVW='kept'\n",
    path: "V",
    reading: atRoot,
    files: filesOf("", ["V", "export W", "a.b"], ["=", " = "]),
    showsTree: true,
  },
  { name: "sh", reader: SH, file: "V=old # why\nVW='kept'\n", path: "V", reading: atRoot, runs: 100 },
]);

test("sh replaces a reference after a trip, and leaves quoted text alone", (context) => {
  need(context, "sh");
  const text = `VA=host\nVB="$VA/x"\nVC=\${VA}\nVD='$VA'\n`;
  const back = convert(convert(text, { from: "env", to: "toml" }).text, { from: "toml", to: "env" }).text;
  expect(SH.read([back])).toEqual([{ VA: "host", VB: "host/x", VC: "host", VD: "$VA" }]);
});
