// For confshift's own packages, which are released together. Nothing here is promised to other programs.
export {
  lockSuffixOfFile,
  lockSuffixOfFile as needsGitLock,
  lockSuffixOfFormat,
  lockSuffixOfFormat as takesGitLock,
} from "./lock-suffix.js";
