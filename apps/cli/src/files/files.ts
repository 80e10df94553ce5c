import { fstatSync, statSync } from "node:fs";
import type { IncludeHost, Source } from "@confshift/core";
import type { HostOptions } from "@confshift/core/node";
import { attemptOn, FileReader } from "@confshift/core/node-internal";
import { findRepository } from "@confshift/gitconfig/node-internal";
import { STDIN } from "../streams.js";
import type { Terminal } from "../terminal.js";

/** The permissions of an input. A pipe or a terminal has none that speak of what comes through it. */
export function modeOfFile(path: string): number | undefined {
  const stats = attemptOn(path, "read", () => (path === "-" ? fstatSync(STDIN) : statSync(path)));
  return stats.isFile() ? stats.mode & 0o777 : undefined;
}

/** The inputs of one command. A dash is standard input, and what decoding finds goes to the terminal. */
export class Files extends FileReader {
  constructor(
    terminal: Terminal,
    readonly encoding?: string,
    /** The most that the mode of an output may allow. */
    permissions = 0o7777,
  ) {
    super({ encoding, onDiagnostic: (diagnostic) => terminal.report([diagnostic]) });
    this.permissions = permissions;
  }

  override read(path: string): Source {
    return path === "-" ? this.readDescriptor(STDIN, path, "<stdin>") : super.read(path);
  }

  override includeHost(options?: HostOptions): IncludeHost {
    return super.includeHost({ findRepository, ...options });
  }
}
