import { formats } from "@confshift/convert";
import { CLI } from "../support/cli.js";
import { conversion, execute, race } from "./measure.js";
import { FORMATS, savedSample } from "./samples.js";
import { duration, type Table } from "./table.js";

/** `otherNodes` are the paths of further versions of Node, which the build's bytecode does not serve. */
export function startUpTable(folder: string, otherNodes: readonly string[]): Table {
  const paths = FORMATS.map((format) => savedSample(folder, format, 2e3));
  const columns = [process.execPath, ...otherNodes].map((node) => {
    const conversions = FORMATS.map(
      (format, index) => () => execute([node, CLI, ...conversion(paths[index] ?? "", format)]),
    );
    const [bare = 0, ...times] = race(61, () => execute([node, "-e", "0"]), ...conversions);
    const version = execute([node, "-e", "console.error(process.versions.node)"]).trim();
    return [
      `Node ${version}`,
      duration(bare),
      ...times.map((time) => `${duration(time)} (${(time / bare).toFixed(2)})`),
    ];
  });
  const names = ["2 kB file", "`node -e 0` alone", ...FORMATS.map((format) => formats[format].title)];
  const [headings = [], ...rows] = names.map((name, row) => [name, ...columns.map((cells) => cells[row] ?? "")]);
  return { headings, rows };
}
