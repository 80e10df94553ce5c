import { filesOf } from "../../src/generators/flat-texts.js";
import { JAVA } from "../../src/support/readers/properties.js";
import { testAgreement } from "./agreement.js";

testAgreement([
  {
    name: "Java",
    reader: JAVA,
    file: "V old\nVW: kept\n",
    path: "V",
    reading: (value) => ({ V: value, VW: "kept" }),
    files: filesOf("! c\n", ["v", "w\\ x", ""], [" = ", ":", " ", ""]),
    showsTree: true,
  },
]);
