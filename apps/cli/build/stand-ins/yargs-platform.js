// What yargs asks of its platform, without the modules, streams and locale files that this CLI has no use for.
import path from "node:path";
import { format, inspect } from "node:util";
import cliui from "cliui";
import stringWidth from "string-width";
import Parser from "yargs-parser";

function check(holds, message) {
  if (!holds) throw new Error(message);
}

export default {
  assert: {
    strictEqual: (actual, expected, message) => check(actual === expected, message),
    notStrictEqual: (actual, expected, message) => check(actual !== expected, message),
  },
  cliui,
  getEnv: () => undefined,
  getProcessArgvBin: () => "confshift",
  inspect,
  mainFilename: ".",
  Parser,
  path,
  process: { argv: () => [], cwd: () => ".", execPath: () => "", nextTick: process.nextTick, stdColumns: null },
  findUp: () => undefined,
  stringWidth,
  y18n: {
    __: format,
    __n: (one, many, count, ...words) => {
      const text = count === 1 ? one : many;
      return format(text, ...(text.includes("%d") ? [count] : []), ...words);
    },
    getLocale: () => "en",
    setLocale() {},
  },
};
