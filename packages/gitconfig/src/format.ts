import { type Document, type Format, type Node, nodeAt, type Path, type StringifyOptions } from "@confshift/core";
import { defineFormat, type Report } from "@confshift/core/format";
import { respellPath } from "@confshift/core/internal";
import { type FlatDefinition, spliceFlat, writeFlat } from "@confshift/flat/internal";
import { FILE_NAMES, likeness } from "./detection.js";
import { dialect } from "./dialect.js";
import { readBool, readInt } from "./interpret.js";
import { collects, ignoresCase, isInclude } from "./merging.js";
import { read } from "./read.js";
import { verifyText } from "./verify.js";

/** Section and key ignore case; a subsection does not, and may be given unquoted, dots and all, as to git. */
function resolvePath(root: Node, path: Path): Path {
  const respell = (steps: Path): Path => {
    const lastKey = steps.findLastIndex((step) => typeof step === "string");
    return respellPath(
      root,
      steps,
      (found, wanted, depth) => (depth === 0 || depth === lastKey) && found.toLowerCase() === wanted.toLowerCase(),
    );
  };
  const asGiven = respell(path);
  const keys = path.filter((step) => typeof step === "string").length;
  const isPlainKey = path.slice(0, keys).every((step) => typeof step === "string");
  if (keys <= 3 || !isPlainKey || nodeAt(root, asGiven.slice(0, 3))?.kind === "map") return asGiven;
  return respell([...path.slice(0, 1), path.slice(1, keys - 1).join("."), ...path.slice(keys - 1)]);
}

function write(document: Document, report: Report, options: StringifyOptions): string {
  const text = writeFlat(document, dialect, report, options);
  if (!report.failed) verifyText(text, document.root, report);
  return text;
}

export const gitconfigDefinition: FlatDefinition & Pick<Format, "traits"> = {
  name: dialect.format,
  title: dialect.title,
  fileNames: FILE_NAMES,
  extension: "gitconfig",
  untyped: true,
  traits: {
    likeness,
    commentMarker: "#",
    repeatsKeys: true,
    lockSuffix: ".lock",
    readings: { boolean: readBool, integer: readInt },
    readsInOrder: true,
    collects,
    ignoresCase,
    isInclude,
  },
  read,
  write,
  splice: (plan, report, options) => spliceFlat(plan, dialect, report, options),
  resolvePath,
};

export const gitconfig: Format = defineFormat(gitconfigDefinition);
