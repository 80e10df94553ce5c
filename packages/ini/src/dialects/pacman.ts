import { gather, gatherInOrder } from "@confshift/flat/internal";
import { isName, keyBeforeEquals } from "../keys.js";
import { dotsInKey } from "../paths.js";
import type { Program } from "../program.js";
import type { Caution, NewValue } from "../review.js";
import { readVerbatim, spellVerbatim, unfitForLine, whenTyped } from "../verbatim.js";

const TITLE = "pacman.conf";
const FLAG =
  /^(?:UseSyslog|Color|NoProgressBar|CheckSpace|VerbosePkgLists|ILoveCandy|TotalDownload|Disable(?:DownloadTimeout|Sandbox\w*))$/;
const GATHERED_KEY =
  /^(?:(?:Cache)?Server|Include|CacheDir|HookDir|HoldPkg|Ignore(?:Pkg|Group)|No(?:Upgrade|Extract)|Architecture)$/;

function review({ key, node }: NewValue): Caution | undefined {
  if (!FLAG.test(key) || (node.kind === "boolean" && node.text === "true")) return undefined;
  const message = `pacman knows ${key} only without a value, and passes over this line with a complaint`;
  return { kind: "changed", message, suggestion: "true turns it on; to turn it off, remove the key" };
}

export const pacman: Program = {
  title: TITLE,
  fileNames: /(?:^|\/)pacman(?:[._-][^/]*)?\.conf$|(?:^|\/)pacman\.d\/(?:[^/]+\.conf|[^/]*mirrorlist)$/,
  tellingLines: /^(?:HoldPkg|SigLevel|ParallelDownloads) *=/m,

  comment: /^#/,
  header: /^\[(.+)\]$/s,
  readKey: keyBeforeEquals,
  isKey: (name) => isName(name, /^[#[]|=/),
  isFlag: (name) => /^\w+$/.test(name),
  readValue: readVerbatim,
  // Mirrors are tried in turn, whether they are named here or in an included file.
  repeats: ({ name }) => (name === "Server" || name === "Include" ? gatherInOrder : gather),

  commentMarker: "#",
  sections: { depth: 1, isName: (name) => isName(name, /\n/), spell: ([name]) => `[${name}]` },
  takesNoValue: (name) => FLAG.test(name),
  standsAlone: () => true,
  spellValue: spellVerbatim,
  needsStringHint: whenTyped,
  unwritable: (text) => unfitForLine(text, TITLE),
  review,
  resolvePath: dotsInKey,
  traits: {
    repeatsKeys: true,
    collects: (path) => GATHERED_KEY.test(String(path.at(-1))),
    isInclude: (path) => path.at(-1) === "Include",
  },
};
