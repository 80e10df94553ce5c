import type { Format, Node, Path } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { remarkOf } from "@confshift/core/internal";
import { type Dialect, flatDefinition, splitAtCommas } from "@confshift/flat/internal";
import { FILE_NAMES, likeness } from "./detection.js";
import { grammar } from "./grammar.js";
import { isShellName } from "./scan.js";
import { changes, spellRemarked, spellValue, unwritable, withValuesClosed } from "./values.js";

/** `db.maxSize` becomes `DB_MAX_SIZE`. A flat tree may have come from a .env file, so its good names stay. */
function flatKey(path: Path, value: Node, isNested: boolean): string {
  const given = path.join("_");
  if (!isNested && (isShellName(given) || (grammar.isKey(given) && remarkOf(value)))) return given;
  const name = given
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/\]$/, "")
    .replace(/\W+/g, "_")
    .toUpperCase();
  return isShellName(name) ? name : `_${name}`;
}

const dialect: Dialect = {
  ...grammar,
  commentMarker: "#",
  inlineComments: true,
  separator: "=",
  separatorIsFixed: true,
  flatKey,
  spellValue,
  spellRemarked,
  unwritable,
  changes,
};

const keySyntax = {
  split: (key: string): string[] => (key.split("__").includes("") ? [key] : key.split("__")),
  join: (outer: string, inner: string): string => `${outer}__${inner}`,
  item: String,
};

function define(): Format {
  const traits = { likeness, holdsSecrets: true, readings: { list: splitAtCommas } };
  const definition = flatDefinition(dialect, {
    name: "env",
    fileNames: FILE_NAMES,
    extension: "env",
    traits,
    keySyntax,
  });
  return defineFormat({ ...definition, write: (...given) => withValuesClosed(definition.write(...given)) });
}

export const env: Format = define();
