import type { Program } from "../program.js";
import { pythonWithComments } from "./python-comments.js";

export const pylint: Program = {
  ...pythonWithComments("pylint's configuration", /\s[#;]/),
  fileNames: /(?:^|[/.])pylintrc$/,
  tellingLines: /^\[MESSAGES CONTROL\]/m,
};
