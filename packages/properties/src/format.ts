import type { Format } from "@confshift/core";
import { defineFormat, lineEnd, option } from "@confshift/core/format";
import { flatDefinition, splitAtCommas } from "@confshift/flat/internal";
import { FILE_NAMES, likeness } from "./detection.js";
import { dialect } from "./dialect.js";
import { keySyntax } from "./keys.js";
import { isSpringFile, isSpringTree } from "./spring/detection.js";
import { layoutOf } from "./spring/documents.js";
import { springDefinition } from "./spring/format.js";

function define(): Format {
  const forSpring = springDefinition();
  const spring = defineFormat(forSpring);
  const definition = flatDefinition(dialect, {
    name: "properties",
    fileNames: FILE_NAMES,
    extension: "properties",
    dialects: () => [spring],
    keySyntax,
    traits: {
      likeness,
      readings: { list: splitAtCommas },
      dialectFor: (source) => (isSpringFile(source) ? spring : undefined),
    },
  });
  return defineFormat({
    ...definition,
    read(source, report, options) {
      const second = layoutOf(source).documents[1];
      const suggestion = [option("from", spring.name), " keeps the documents apart"];
      if (second) {
        const message = "Spring would start another document here, and Java does not";
        report.note(
          "reads-differently",
          message,
          { ...second, end: lineEnd(source.text, second.start) },
          { suggestion },
        );
      }
      return definition.read(source, report, options);
    },
    write: (document, ...rest) => (isSpringTree(document.root) ? forSpring : definition).write(document, ...rest),
  });
}

export const properties: Format = /* @__PURE__ */ define();
