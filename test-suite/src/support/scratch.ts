import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type FileTable = Readonly<Record<string, string | Uint8Array>>;

export function writeFiles(folder: string, files: FileTable): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function createFolder(files: FileTable = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "confshift-")));
  writeFiles(folder, files);
  return folder;
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** Runs `work` in a new folder that holds `files`, and removes the folder. */
export function inFolder<Result>(files: FileTable, work: (folder: string) => Result): Result {
  const folder = createFolder(files);
  try {
    return work(folder);
  } finally {
    removeFolder(folder);
  }
}

/** An environment in which no file or setting of the person who runs the tests is seen. */
export function cleanEnvironment(home: string): NodeJS.ProcessEnv {
  return { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: "1", LC_ALL: "C.UTF-8", TERM: "xterm-256color" };
}
