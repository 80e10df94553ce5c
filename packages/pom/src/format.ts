import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { likeness } from "./detection.js";
import { dialect } from "./dialect.js";
import { joinLike, readBool, readFloat, readInt, readList } from "./interpret.js";
import { read } from "./read.js";
import { splice, write } from "./write.js";

export const pom: Format = defineFormat({
  name: dialect.format,
  title: dialect.title,
  untyped: true,
  traits: {
    likeness,
    commentMarker: "#",
    listInValue: { split: readList, join: joinLike },
    readings: { boolean: readBool, integer: readInt, float: readFloat, list: readList },
  },
  read,
  write,
  splice,
});
