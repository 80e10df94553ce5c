import type { Document, Format, ParseOptions, Source, Span } from "@confshift/core";
import { defineFormat, option, Report } from "@confshift/core/format";
import { compareTrees } from "@confshift/core/internal";
import { dialectOfContent, dialectOfName, iniFileNames, likenessToUnknown } from "./detection.js";
import { definitionOf, dialectOfTree, dialects, iniDialect, markedAs, PLAIN_TRAITS } from "./dialect-formats.js";
import { refuseKeyWithColon, reportDoubtfulLines } from "./plain-dialect/edit.js";
import { readUnknown } from "./plain-dialect/read.js";
import { hasPlainHint, mayBeStoredAsPlain } from "./plain-dialect/stored.js";
import { writeUnknown } from "./plain-dialect/write.js";
import type { DialectName } from "./programs.js";

/** The dialects in which a file is and could be read. They differ where the plain writer may have made it. */
interface Choice {
  readonly chosen: DialectName;
  readonly other?: DialectName;
  /** Where the two readings differ. */
  readonly places?: readonly Span[];
}

function placesUnlikePlain(source: Source, name: DialectName): Span[] {
  const [plain, own] = (["plain", name] as const).map((dialect) => {
    const report = new Report();
    return report.attempt(() => definitionOf(dialect).read(source, report, {}).root);
  });
  const whole = { source, start: 0, end: 0 };
  if (!plain || !own) return plain ? [whole] : [];
  return compareTrees(plain, own).map(({ before, after }) => (after ?? before)?.span ?? whole);
}

function newChoice(source: Source): Choice | undefined {
  const named = dialectOfName(source.name);
  if (!named) return undefined;
  const places = mayBeStoredAsPlain(source.text) ? placesUnlikePlain(source, named) : [];
  if (places.length === 0) return { chosen: named };
  return hasPlainHint(source.text)
    ? { chosen: "plain", other: named, places }
    : { chosen: named, other: "plain", places };
}

const choices: WeakMap<Source, Choice | undefined> = new WeakMap();

/** Detection asks, and then the reader asks again. */
function chooseDialect(source: Source): Choice | undefined {
  if (!choices.has(source)) choices.set(source, newChoice(source));
  return choices.get(source);
}

export function read(source: Source, report: Report, options: ParseOptions): Document {
  const { chosen, other, places = [] } = chooseDialect(source) ?? {};
  if (!chosen) return markedAs("plain", readUnknown(source, report, options, dialectOfContent));
  if (other) {
    report.add({
      code: "reads-differently",
      severity: chosen === "plain" ? "warning" : "note",
      message: `this is read as ini:${chosen}; ${chosen === "plain" ? "the file's program reads it differently" : "if confshift wrote the file as plain INI, it meant something else"}`,
      span: places[0],
      alsoAt: places.slice(1).map(({ start }) => start),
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
    ...PLAIN_TRAITS,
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
    return definitionOf(name).splice(plan, report, options);
  },
  reviewEdited({ root, source }, edited, findings, report) {
    if ((dialectOfTree(root) ?? "plain") === "plain") reportDoubtfulLines(source, edited, findings, report);
  },
  resolvePath: (root, path) => iniDialect(dialectOfTree(root) ?? "plain").resolvePath(root, path),
});
