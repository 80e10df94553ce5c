import type { Path } from "@confshift/core";
import { gather, gatherInOrder } from "@confshift/flat/internal";
import { endsInBackslash, joinAtBackslashes } from "../continuation.js";
import { isName, keyBeforeEquals } from "../keys.js";
import { dotsInKey } from "../paths.js";
import type { Program } from "../program.js";
import { reviewSpecials } from "../specials.js";
import { readVerbatim, unfitForLine, whenTyped } from "../verbatim.js";
import { findSpecials, reviewDropIn } from "./systemd-values.js";

const TITLE = "a systemd file";

/** A second header of these goes on with the section. Each `[Route]` or `[Peer]` is a thing of its own. */
const SINGLE_SECTION =
  /^(?:Unit|Install|Service|Socket|Timer|Path|Mount|Automount|Swap|Slice|Scope|Match|Link|Network|NetDev|Manager|Journal|Login|Resolve|Time|Container)$/;

const GATHERED_KEY =
  /^(?:Exec(?:Start|Stop|Reload|Condition)\w*|Environment(?:File)?|After|Before|Wants|Requires|Requisite|BindsTo|PartOf|Conflicts|(?:Wanted|Required)By|Al(?:so|ias)|Documentation|Listen\w+|On(?:Calendar|\w+Sec|Failure|Success)|(?:Condition|Assert)\w+|\w+Paths|SystemCall(?:Filter|Architectures|Log)|Restrict(?:AddressFamilies|Namespaces)|CapabilityBoundingSet|AmbientCapabilities|(?:Runtime|State|Cache|Logs|Configuration)Directory|(?:Load|Set|Import)Credential\w*|(?:Pass|Unset)Environment|SupplementaryGroups|Sockets|RequiresMountsFor|\w+ExitStatus|Path(?:Exists\w*|Changed|Modified)|IPAddress(?:Allow|Deny)|DeviceAllow|Address|AllowedIPs|Gateway|Domains|DNS|NTP)$/;

/** An empty value clears a list, that of the unit which a drop-in overrides too. */
function isReset(path: Path, text: string): boolean {
  return text === "" && GATHERED_KEY.test(String(path.at(-1)));
}

/** As `isReset`, for a file that only its section shows to be a unit. */
export function isResetOfUnit(path: Path, text: string): boolean {
  return SINGLE_SECTION.test(String(path[0])) && isReset(path, text);
}

function isSectionList(name: string): boolean {
  return !SINGLE_SECTION.test(name);
}

export const systemd: Program = {
  title: TITLE,
  fileNames:
    /\.(?:service|socket|timer|(?:auto)?mount|swap|target|path|slice|scope|network|netdev|link|nspawn|container)(?:\.d\/[^/]+\.conf)?$|(?:^|\/)systemd\/(?:[^/]+\.conf\.d\/)?[^/]+\.conf$/,
  tellingLines: /^\[(?:Unit|Service|Socket|Timer|Mount|Install|Match|NetDev|Network|Journal|Login|Resolve|Manager)\]/m,

  comment: /^[#;]/,
  header: /^\[(.*)\]$/s,
  isSectionList,
  readKey: keyBeforeEquals,
  isKey: (name) => isName(name, /^[#;[]|=/),
  readValue: (rest) => joinAtBackslashes(rest, " ", /^\s*[#;]/) ?? readVerbatim(rest),
  // Sockets are numbered across their keys, and an empty value clears related keys too.
  repeats: ({ name, text }) => (name.startsWith("Listen") || text === "" ? gatherInOrder : gather),

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  separator: "=",
  sections: {
    depth: 1,
    isName: (name) => isName(name, /["'\\]/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this value is in no section, so systemd will ignore it",
    repeated: { writes: () => true, isList: isSectionList },
  },
  // With a space behind it, a last backslash does not join the next line.
  spellValue: (text) => (endsInBackslash(text) ? `${text} ` : text),
  needsStringHint: whenTyped,
  unwritable: (text) => unfitForLine(text, TITLE),
  review: (value) => reviewSpecials(findSpecials)(value) ?? reviewDropIn(value),
  resolvePath: dotsInKey,
  traits: {
    repeatsKeys: true,
    repeatsSections: true,
    isReset,
    collects: (path) => GATHERED_KEY.test(String(path.at(-1))),
    readings: {
      boolean: (text) =>
        /^(?:1|y|yes|t|true|on)$/i.test(text) ? true : /^(?:0|n|no|f|false|off)$/i.test(text) ? false : undefined,
    },
  },
};
