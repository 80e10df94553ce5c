// A walk meets names that fit a format by chance, which nobody would give on the command line.

import { closeSync, openSync, readSync } from "node:fs";
import { dialectOfFile, type FormatName, formatOfFile } from "@confshift/convert";
import { formatNamed } from "@confshift/convert/node-internal";
import { createSource } from "@confshift/core";
import type { PluginFlags } from "../plugins.js";

const CODE_OR_PROSE =
  /\.(?:[cm]?[jt]sx?|[ch](?:pp)?|go|rs|py|rb|php|pl|lua|vim|el|nix|java|(?:ba|z|fi)?sh|ps1|bat|md|adoc|rst|txt|html?|\d|png|patch|diff|snap|map|sw[op])$/i;
const START_BYTES = 4096;

/** Enough to see what kind of file it is, though it may be no text at all. */
function startOf(path: string): string {
  try {
    const bytes = Buffer.alloc(START_BYTES);
    const descriptor = openSync(path, "r");
    const size = readSync(descriptor, bytes);
    closeSync(descriptor);
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
    return new TextDecoder(encoding).decode(bytes.subarray(0, size));
  } catch {
    // The check says why the file cannot be read.
    return "";
  }
}

/** GRUB, HAProxy and ProGuard have .cfg files too, which start with neither a section nor a key. */
function isOtherCfg(path: string): boolean {
  if (!path.endsWith(".cfg") || dialectOfFile(path)) return false;
  const firstLine = /^[ \t]*([^#;\s].*)/m.exec(startOf(path))?.[1];
  return firstLine !== undefined && !/^(?:[[<]|[^\s=:]+\s*[=:])/.test(firstLine);
}

/** Such as the program `gitconfig.go`, the script `tigrc-test`, or a `.plist` that is no XML. */
export function isMisleadingName(path: string, format: FormatName, flags: PluginFlags): boolean {
  const { extension, traits } = formatNamed(format, flags);
  if (path.endsWith(`.${extension}`)) return false;
  if (traits.doubtsName?.(createSource(startOf(path), path)) || (format === "ini" && isOtherCfg(path))) return true;
  const hasKnownEnding = formatOfFile(`file${/\.[^./\\]*$/.exec(path)?.[0] ?? ""}`, flags.plugins) !== undefined;
  return !hasKnownEnding && (CODE_OR_PROSE.test(path) || startOf(path).startsWith("#!"));
}
