// For confshift's own packages, which are released together. Nothing here is promised to other programs.
export { builtin } from "./node/builtin.js";
export { ClosedPipe, writeAll } from "./node/descriptors.js";
export { attemptOn } from "./node/failure.js";
export { toFilePath } from "./node/files.js";
export { configHome, type Environment, expandHome, finalPath, isPresent, pathFrom } from "./node/paths.js";
export { FileReader } from "./node/reader.js";
export { save } from "./node/save.js";
export { streamKindOf, updateAllLocked } from "./node/update.js";
