import { accessSync, constants, readFileSync, rmSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { refuse } from "@confshift/core/format";
import { attemptOn, finalPath, isPresent, save } from "@confshift/core/node-internal";

function holds(path: string, bytes: Uint8Array): boolean {
  return attemptOn(path, "read", () => statSync(path).isFile() && readFileSync(path).equals(bytes));
}

/** A copy of a file as `FILE.bak`, or as `FILE.bak.2` and so on, so that no earlier backup is lost. */
export class Backup {
  readonly name: string;
  private readonly isNew: boolean;

  /** An earlier backup with the same bytes serves again. */
  constructor(
    private readonly path: string,
    private readonly bytes: Uint8Array,
  ) {
    let name = `${path}.bak`;
    for (let number = 2; isPresent(name) && !this.isCopy(name); number++) name = `${path}.bak.${number}`;
    this.name = name;
    this.isNew = !isPresent(name);
    const permissions = attemptOn(path, "read", () => statSync(path).mode);
    if (this.isNew) save(name, bytes, { replaces: false, permissions });
  }

  /** Takes the backup away again if the file was not written after all. */
  removeIfNeedless(): void {
    if (this.isNew && holds(this.path, this.bytes)) attemptOn(this.name, "remove", () => rmSync(this.name));
  }

  private isCopy(name: string): boolean {
    return finalPath(name) !== finalPath(this.path) && holds(name, this.bytes);
  }
}

/** Refuses a file that exists and may not be written, as those are that a manager of dotfiles links into a home. */
export function refuseReadOnly(path: string, advice: string): void {
  try {
    if (isPresent(path)) accessSync(path, constants.W_OK);
  } catch {
    const target = finalPath(path);
    const cause = target === resolve(path) ? "it is read-only" : `it is a link to ${target}, which is read-only`;
    refuse("io", `cannot write ${path}: ${cause}; nothing is written`, undefined, advice);
  }
}
