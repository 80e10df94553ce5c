import type { Traits } from "@confshift/core/format";

export const FILE_NAMES: RegExp = /\.pom$/i;

export const detectionTraits: Traits = {
  // INI marks its hints with a semicolon, and git config indents its keys.
  likeness: ({ text }) => (/^# confshift: /m.test(text) && !/^\t/m.test(text) ? "likely" : "possible"),
};
