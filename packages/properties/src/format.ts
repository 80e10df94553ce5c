import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { flatDefinition, splitAtCommas } from "@confshift/flat/internal";
import { FILE_NAMES, likeness } from "./detection.js";
import { dialect } from "./dialect.js";
import { keySyntax } from "./keys.js";
import { isSpringFile, isSpringTree } from "./spring/detection.js";
import { springDefinition } from "./spring/format.js";

function define(): Format {
  const forSpring = springDefinition();
  const spring = defineFormat(forSpring);
  const definition = flatDefinition(dialect, {
    name: "properties",
    fileNames: FILE_NAMES,
    extension: "properties",
    dialects: [spring],
    keySyntax,
    traits: {
      likeness,
      readings: { list: splitAtCommas },
      dialectFor: (source) => (isSpringFile(source) ? spring : undefined),
    },
  });
  return defineFormat({
    ...definition,
    write: (document, ...rest) => (isSpringTree(document.root) ? forSpring : definition).write(document, ...rest),
  });
}

export const properties: Format = /* @__PURE__ */ define();
