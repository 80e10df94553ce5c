// For confshift's own packages, which are released together. Nothing here is promised to other programs.
export { lockSuffixOfFile, lockSuffixOfFormat } from "./lock-suffix.js";
