// For confshift's own packages, which are released together. Nothing here is promised to other programs.

export { addTo } from "./add-to.js";
export { concealSource } from "./diagnostics/conceal.js";
export { isAboutConverting } from "./diagnostics/diagnostic.js";
export { forLog } from "./diagnostics/render.js";
export { withoutSecretValue } from "./diagnostics/secret-messages.js";
export { maskedPart } from "./diagnostics/secrets.js";
export { bracketedItems, editBrackets, type NewMember, oneLineMember } from "./editing/brackets.js";
export { planChanges, replaceWhole, sitesAround } from "./editing/changes.js";
export { areStrangers, hasField, ItemSelectors } from "./editing/item-identity.js";
export { longestRise } from "./editing/longest-rise.js";
export { type ItemPair, type MatchOptions, matchItems } from "./editing/match-items.js";
export { wrapIn } from "./editing/operation.js";
export { type Destination, type EditRequest, operationsFor } from "./editing/requests.js";
export { applySplices, removeHeader } from "./editing/splice.js";
export { checkValueCount, needMemory, refuseLongOutput } from "./limits.js";
export {
  commentsIn,
  commentsOf,
  hasComments,
  hasInnerComments,
  nestComments,
  withoutCommentLines,
} from "./model/comments.js";
export { compareTrees } from "./model/compare.js";
export { fingerprint } from "./model/fingerprint.js";
export { childAt, descend, respellPath, stepsOfPointer, toPath } from "./model/path.js";
export { type Remark, remarkOf, withoutRemarkComment } from "./model/remarks.js";
export { dateKindOf, floatText, integerText, isNonFinite, numberKindOf, sameScalar } from "./model/scalars.js";
export { entryOf, isDate, isFilled, isHollow, isStream, OWN_VALUE, scalarsIn, spellingIn } from "./model/tree.js";
export { dropDuplicateKeys } from "./reading/duplicates.js";
export { compareReadingOrder, IncludeFollower } from "./reading/includes.js";
export { reportCarriageReturns, toSource } from "./reading/input.js";
export { asWritten, checkedOptions } from "./reading/options.js";
export { toPattern } from "./selecting/pattern.js";
export { selectAll } from "./selecting/select.js";
export {
  codePointName,
  hasLoneSurrogate,
  PUNCTUATION_NAMES,
  printable,
  printableLines,
  quote,
  unicodeEscape,
} from "./text/characters.js";
export { counted } from "./text/counted.js";
export { percentDecoded } from "./text/encodings.js";
export { commentedLineStart, skipBlanks, trimBlanks } from "./text/lines.js";
export { didYouMean, nearestNames } from "./text/nearest.js";
export { formatLocation, lineStartsOf } from "./text/source.js";
