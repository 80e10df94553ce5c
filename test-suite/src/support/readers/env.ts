import { spawnSync } from "node:child_process";
import { parse as parseDotenv } from "dotenv";
import { cleanEnvironment, inFolder } from "../scratch.js";
import { each, pairs, type Reader, type Reading } from "./reader.js";

/** The variables whose names start with V. sh runs the file, so give it only text that a test made. */
function readWithShell(text: string): Reading {
  return inFolder({ "a.env": text }, (folder) => {
    const { status, stdout } = spawnSync("sh", ["-ac", ". ./a.env && env -0"], {
      cwd: folder,
      env: cleanEnvironment(folder),
      encoding: "utf8",
    });
    return status === 0 ? pairs(stdout.split("\0").filter((line) => line.startsWith("V"))) : null;
  });
}

export const DOTENV: Reader = { format: "env", programs: [], read: each((text) => parseDotenv(text)) };

export const SH: Reader = { format: "env", programs: ["sh"], read: each(readWithShell) };
