import { closeSync, fstatSync, openSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { decode, type IncludeHost, type Source } from "@confshift/core";
import { codeOf, readAll, STDIN } from "../streams.js";
import type { Terminal } from "../terminal.js";
import { attemptOn } from "./failure.js";
import { expandHome, finalPath } from "./paths.js";
import { findRepository } from "./repository.js";

export function isPresent(path: string): boolean {
  try {
    statSync(path);
    return true;
  } catch (error) {
    return codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR";
  }
}

/** Reads the inputs of one piece of work, and remembers who may read them all. */
export class Files {
  /** The permissions that an output of these inputs may have. */
  permissions = 0o7777;
  /** Each file that was read, in order, with its bytes. */
  readonly contents: Map<string, Uint8Array> = new Map();
  private readonly sources: Map<string, Source> = new Map();

  constructor(
    private readonly terminal: Terminal,
    private readonly encoding?: string,
  ) {}

  /** A dash is standard input. */
  read(path: string): Source {
    const known = this.sources.get(path);
    if (known) return known;
    const name = path === "-" ? "<stdin>" : path;
    const bytes = attemptOn(name, "read", () => this.readBytes(path));
    const { source, diagnostics } = decode(bytes, { name, encoding: this.encoding });
    this.terminal.report(diagnostics);
    this.contents.set(path, bytes);
    this.sources.set(path, source);
    return source;
  }

  includeHost(): IncludeHost {
    let found: { repository: IncludeHost["repository"] } | undefined;
    return {
      // Only git's includes ask for it, and finding it reads several files.
      get repository(): IncludeHost["repository"] {
        found ??= { repository: findRepository() };
        return found.repository;
      },
      realPath: (path) => attemptOn(path, "read", () => finalPath(expandHome(path))),
      read: (written, beside) => {
        const expanded = expandHome(written);
        const path = beside && !isAbsolute(expanded) ? join(dirname(beside.name), expanded) : expanded;
        return isPresent(path) ? this.read(path === "-" ? "./-" : path) : undefined;
      },
    };
  }

  private readBytes(path: string): Uint8Array {
    const descriptor = path === "-" ? STDIN : openSync(path, "r");
    try {
      const stats = fstatSync(descriptor);
      if (stats.isFile() && !(stats.mode & 0o040)) this.permissions &= ~0o070;
      if (stats.isFile() && !(stats.mode & 0o004)) this.permissions &= ~0o007;
      return readAll(descriptor, stats.size);
    } finally {
      if (descriptor !== STDIN) closeSync(descriptor);
    }
  }
}
