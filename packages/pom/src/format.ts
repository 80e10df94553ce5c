import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { dialect } from "./dialect.js";
import { joinLike, readBool, readFloat, readInt, readList } from "./interpret.js";
import { read } from "./read.js";
import { splice, write } from "./write.js";

export const pom: Format = defineFormat({
  name: dialect.format,
  title: dialect.title,
  untyped: true,
  traits: {
    // INI marks its hints with a semicolon, and git config indents its keys.
    likeness: ({ text }) => (/^# confshift: /m.test(text) && !/^\t/m.test(text) ? "likely" : "possible"),
    commentMarker: "#",
    listInValue: { split: readList, join: joinLike },
    readings: { boolean: readBool, integer: readInt, float: readFloat, list: readList },
  },
  read,
  write,
  splice,
});
