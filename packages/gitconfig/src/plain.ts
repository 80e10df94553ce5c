import {
  type EditText,
  type Parse,
  plainEditor,
  plainParser,
  plainStringifier,
  type Stringify,
} from "@confshift/core/format";
import { gitconfig } from "./format.js";
import { readData } from "./read.js";

// The marks let a bundler leave out the functions that a program does not import.
export const parse: Parse = /* @__PURE__ */ plainParser(readData);
export const stringify: Stringify = /* @__PURE__ */ plainStringifier(gitconfig);
export const edit: EditText = /* @__PURE__ */ plainEditor(gitconfig);
