import { statSync } from "node:fs";
import { type FormatName, formats } from "@confshift/convert";
import { confshift, conversion, race } from "./measure.js";
import { savedLockFile, savedSample } from "./samples.js";
import { duration, size, type Table } from "./table.js";

/** `key` holds a boolean, which each run turns over, so that each run saves the file. */
function editRow(what: string, path: string, format: FormatName, key: string, rounds: number): string[] {
  let edits = 0;
  const [edit = 0, convert = 0] = race(
    rounds,
    () => confshift(["set", path, key, `${edits++ % 2 > 0}`]),
    () => confshift(conversion(path, format)),
  );
  return [what, duration(edit), duration(convert), (edit / convert).toFixed(2)];
}

/** One `set`, beside a conversion of the same file. */
export function editsTable(folder: string): Table {
  const lockFile = savedLockFile(folder);
  const ofSample = (amount: string, bytes: number, format: FormatName, rounds: number): string[] =>
    editRow(
      `${amount} of ${formats[format].title}`,
      savedSample(folder, format, bytes),
      format,
      "service-1.enabled",
      rounds,
    );
  const rows = [
    ofSample("2 kB", 2e3, "yaml", 41),
    editRow(`pnpm-lock.yaml (${size(statSync(lockFile).size)})`, lockFile, "yaml", "settings.autoInstallPeers", 41),
    ...(["yaml", "toml", "json", "ini"] as const).map((format) => ofSample("1 MB", 1e6, format, 21)),
  ];
  return { headings: ["edited file", "`set`", "`convert`", "ratio"], rows };
}
