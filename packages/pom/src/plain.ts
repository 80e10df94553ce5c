import {
  type EditText,
  type Parse,
  plainEditor,
  plainParser,
  plainStringifier,
  type Reader,
  type Stringify,
} from "@confshift/core/format";
import { readFlatData } from "@confshift/flat/internal";
import { pom } from "./format.js";
import { grammar } from "./grammar.js";
import { sortByPlace } from "./read.js";

export const readData: Reader = (source, report, options) => {
  const document = readFlatData(source, grammar, report, options.types);
  sortByPlace(report);
  return document;
};

// The marks let a bundler leave out the functions that a program does not import.
export const parse: Parse = /* @__PURE__ */ plainParser(readData);
export const stringify: Stringify = /* @__PURE__ */ plainStringifier(pom);
export const edit: EditText = /* @__PURE__ */ plainEditor(pom);
