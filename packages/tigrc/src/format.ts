import { type Document, type Format, formatPath, type Node, type Path } from "@confshift/core";
import {
  defineFormat,
  type EditPlan,
  fitDocument,
  mapNode,
  option,
  Report,
  refuse,
  type Splice,
} from "@confshift/core/format";
import { FILE_NAMES, likeness } from "./detection.js";
import { obstacleInTigrc, spliceScript } from "./edit.js";
import { read } from "./read.js";
import { splitArguments } from "./syntax/arguments.js";
import { scan } from "./syntax/scan.js";
import { addWithComments, type Line } from "./syntax/statement.js";
import { verifyText } from "./syntax/verify.js";
import { writeScript } from "./syntax/write.js";
import { flattenTree } from "./tree/flatten.js";
import { readByTigTraits } from "./tree/merging.js";
import { readBack, reportOptionsMovingUp, reportRespelling, wantedScript, withoutTextMarks } from "./tree/read-back.js";
import { isTigName, resolveTigPath } from "./tree/resolve.js";
import { tigOf } from "./tree/root.js";
import { BOOLEAN_WORDS } from "./vocabulary/options.js";

function otherKeys(root: Node): string[] {
  return root.kind === "map" ? root.entries.flatMap(({ key }) => (key === "tig" ? [] : formatPath([key]))) : [];
}

function write(document: Document, report: Report): string {
  const { root } = document;
  const original = tigOf(root);
  if (root.kind !== "map" || !original) {
    const advice = [option("wrap", "tig"), " takes the whole input for tig's settings"];
    refuse("unwritable", "a tigrc holds what is under the key tig, and there is no such key", root.span, advice);
  }
  const others = otherKeys(root);
  if (others.length > 0) {
    const listed = others.slice(0, 5).join(", ") + (others.length > 5 ? ` and ${others.length - 5} more` : "");
    const span = root.entries.find(({ key }) => key !== "tig")?.keySpan;
    report.changed("keys-dropped", `a tigrc holds only tig's settings; left out: ${listed}`, span);
  }
  const fitted = fitDocument({ root: mapNode([{ key: "tig", value: original }]) }, { format: "tigrc" }, report);
  const tig = tigOf(fitted.root) ?? original;
  const script: Line[] = [];
  addWithComments(script, root, () => {
    for (const line of flattenTree(tig, report, obstacleInTigrc)) script.push(line);
  });
  const reread = readBack(withoutTextMarks(script));
  reportRespelling(tig, reread, report);
  reportOptionsMovingUp(tig, reread, report);
  const text = writeScript(script, document, report);
  verifyText(text, script);
  return text;
}

function splice(plan: EditPlan, report: Report): Splice[] {
  const [other] = otherKeys(plan.wanted);
  if (other) refuse("edit-refused", `a tigrc holds only tig's settings, so it has no place for ${other}`);
  return spliceScript(scan(plan.source, new Report()), plan, report);
}

/** The leading `tig` may be left out before a name that tig knows. */
function resolvePath(root: Node, path: Path): Path {
  const first = String(path[0]);
  if (first.toLowerCase() === "tig") return resolveTigPath(root, path.slice(1));
  return isTigName(first) ? resolveTigPath(root, path) : path;
}

export const tigrc: Format = defineFormat({
  name: "tigrc",
  fileNames: FILE_NAMES,
  untyped: true,
  traits: {
    likeness,
    commentMarker: "#",
    repeatsKeys: true,
    onlyRootKey: "tig",
    ...readByTigTraits,
    readings: { boolean: (text) => BOOLEAN_WORDS.get(text), list: splitArguments },
  },
  read,
  write,
  splice,
  readsBackAs: (wanted) => mapNode([{ key: "tig", value: readBack(withoutTextMarks(wantedScript(wanted))) }]),
  resolvePath,
});
