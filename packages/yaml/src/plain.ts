import {
  type EditText,
  type Parse,
  plainEditor,
  plainParser,
  plainStringifier,
  type Reader,
  reportingDataLoss,
  type Stringify,
} from "@confshift/core/format";
import { yaml } from "./format.js";
import { read } from "./read.js";

export const readData: Reader = /* @__PURE__ */ reportingDataLoss(read);

// The marks let a bundler leave out the functions that a program does not import.
export const parse: Parse = /* @__PURE__ */ plainParser(readData);
export const stringify: Stringify = /* @__PURE__ */ plainStringifier(yaml);
export const edit: EditText = /* @__PURE__ */ plainEditor(yaml);
