import {
  type EditText,
  type Parse,
  plainEditor,
  plainParser,
  plainStringifier,
  type Stringify,
} from "@confshift/core/format";
import { tigrc } from "./format.js";
import { read } from "./read.js";

// The marks let a bundler leave out the functions that a program does not import.
export const parse: Parse = /* @__PURE__ */ plainParser(read);
export const stringify: Stringify = /* @__PURE__ */ plainStringifier(tigrc);
export const edit: EditText = /* @__PURE__ */ plainEditor(tigrc);
