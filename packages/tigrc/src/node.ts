import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { tigrc } from "./format.js";
import { read } from "./read.js";

export type { EditFileOptions, FilePath, ParseFileOptions } from "@confshift/core/node";

export const parseFile: ParseFile = /* @__PURE__ */ fileParser<unknown>(read);
export const editFile: EditFile = /* @__PURE__ */ fileEditor(tigrc);
