// For confshift's own packages, which are released together. Nothing here is promised to other programs.

export { joinWithCommas, splitAtCommas } from "./comma-list.js";
export { type Conventions, impliesList } from "./conventions.js";
export { type FlatDefinition, flatDefinition } from "./definition.js";
export {
  type Dialect,
  type FlatStyle,
  type Grammar,
  type Header,
  isScalarList,
  type LineListener,
  NO_PARENTS,
  type RepeatRule,
  type Scan,
  type Setting,
} from "./dialect.js";
export { spliceFlat } from "./edit.js";
export { dottedKey, flattenNested } from "./flatten.js";
export { type Hint, type ItemType, looksLikeHint, parseHint } from "./hints.js";
export { FlatReader, readFlat } from "./read.js";
export { FlatDataReader, readFlatData } from "./read-data.js";
export { numberingRepeats } from "./repeated-sections.js";
export { forbidRepeat, gather, gatherInOrder, keepLast, reportDuplicateKey } from "./repeats.js";
export { endOfMatch, listeningTo, skip } from "./scanning.js";
export { spellJoinedList } from "./spelling.js";
export { writeFlat } from "./write.js";
