import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { pom } from "./format.js";
import { readData } from "./plain.js";

export type { EditFileOptions, FilePath, ParseFileOptions } from "@confshift/core/node";

export const parseFile: ParseFile = /* @__PURE__ */ fileParser(readData);
export const editFile: EditFile = /* @__PURE__ */ fileEditor(pom);
