import type { Document, Format, ParseOptions, Source } from "@confshift/core";
import { defineFormat, option, Report } from "@confshift/core/format";
import { compareTrees } from "@confshift/core/internal";
import { dialectOfContent, dialectOfName, iniFileNames, likenessToUnknown } from "./detection.js";
import { definitionOf, dialectOfTree, dialects, iniDialect, markedAs } from "./dialect-formats.js";
import { collectsExtensions } from "./dialects/php.js";
import { isResetOfUnit } from "./dialects/systemd.js";
import { refuseKeyWithColon, reportDoubtfulLines } from "./plain-dialect/edit.js";
import { readUnknown } from "./plain-dialect/read.js";
import { hasPlainHint, mayBeStoredAsPlain } from "./plain-dialect/stored.js";
import { writeUnknown } from "./plain-dialect/write.js";
import type { DialectName } from "./programs.js";

/** The dialects in which a file is and could be read. They differ where the plain writer may have made it. */
interface Choice {
  readonly chosen: DialectName;
  readonly other?: DialectName;
}

function readsLikePlain(source: Source, name: DialectName): boolean {
  const [plain, own] = (["plain", name] as const).map((dialect) => {
    const report = new Report();
    return report.attempt(() => definitionOf(dialect).read(source, report, {}).root);
  });
  return !plain || (own !== undefined && compareTrees(plain, own).length === 0);
}

function chooseDialect(source: Source): Choice | undefined {
  const named = dialectOfName(source.name);
  if (!named) return undefined;
  if (!mayBeStoredAsPlain(source.text) || readsLikePlain(source, named)) return { chosen: named };
  return hasPlainHint(source.text) ? { chosen: "plain", other: named } : { chosen: named, other: "plain" };
}

export function read(source: Source, report: Report, options: ParseOptions): Document {
  const { chosen, other } = chooseDialect(source) ?? {};
  if (!chosen) return markedAs("plain", readUnknown(source, report, options, dialectOfContent));
  if (other) {
    report.add({
      code: "reads-differently",
      severity: chosen === "plain" ? "warning" : "note",
      message: `this file is laid out as confshift writes plain INI, which its program reads differently; it is read as ini:${chosen}`,
      span: { source, start: 0, end: 0 },
      suggestion: [option("from", `ini:${other}`), " gives the other reading"],
    });
  }
  return definitionOf(chosen).read(source, report, options);
}

/** INI in the dialect that a file's name chooses. A tree is written in the dialect that it was read in. */
export const ini: Format = /* @__PURE__ */ defineFormat({
  name: "ini",
  title: "INI",
  fileNames: /* @__PURE__ */ iniFileNames(),
  untyped: true,
  dialects,
  traits: {
    commentMarker: ";",
    repeatsKeys: true,
    repeatsSections: true,
    collects: collectsExtensions,
    isReset: isResetOfUnit,
    likeness: likenessToUnknown,
    dialectFor(source) {
      const choice = chooseDialect(source);
      const dialect = choice && iniDialect(choice.chosen);
      // This format's own reader is the one that tells of the other reading.
      return dialect && choice.other ? { ...dialect, parse: ini.parse } : dialect;
    },
  },
  read,
  write(document, report, options) {
    const name = dialectOfTree(document.root);
    if (name && name !== "plain") return definitionOf(name).write(document, report, options);
    return writeUnknown(document, name !== undefined, report, options);
  },
  splice(plan, report, options) {
    const name = dialectOfTree(plan.root) ?? "plain";
    if (name === "plain") refuseKeyWithColon(plan.changes);
    const splices = definitionOf(name).splice(plan, report, options);
    if (name === "plain") reportDoubtfulLines(plan, splices, report);
    return splices;
  },
  resolvePath: (root, path) => iniDialect(dialectOfTree(root) ?? "plain").resolvePath(root, path),
});
