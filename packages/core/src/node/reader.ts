import { fstatSync } from "node:fs";
import { dirname } from "node:path";
import { setHeapGauge } from "../limits.js";
import type { Listener } from "../plain/parse.js";
import type { IncludeHost } from "../reading/includes.js";
import type { Source } from "../text/source.js";
import { readAll, withOpen } from "./descriptors.js";
import { decodeDetecting } from "./detect-encoding.js";
import { attemptOn } from "./failure.js";
import { heapTooSmallFor } from "./heap.js";
import { type Environment, expandHome, finalPath, isPresent, pathFrom } from "./paths.js";

export interface ReadFileOptions extends Listener {
  /** Read the bytes in this encoding instead of detecting one. */
  encoding?: string;
}

export interface HostOptions {
  /** The folder that a relative path counts from, unless it stands beside a file; the working directory by default. */
  cwd?: string;
  /** Gives `~` its meaning; `process.env` by default. */
  env?: Environment;
  /** Finds the repository for git's `includeIf` conditions. It is called once at most, and only if one is met. */
  findRepository?: () => IncludeHost["repository"];
}

/** Reads the inputs of one piece of work, each once, and remembers who may read them all. */
export class FileReader {
  /** The permissions that an output of these inputs may have. */
  permissions = 0o7777;
  /** Each file that was read, in order, with its bytes. */
  readonly contents: Map<string, Uint8Array> = new Map();
  private readonly sources: Map<string, Source> = new Map();

  constructor(private readonly options: ReadFileOptions = {}) {
    // From now on, an input that would exhaust the heap is refused, where Node would abort the process.
    setHeapGauge(heapTooSmallFor);
  }

  read(path: string): Source {
    return this.sources.get(path) ?? this.readAgain(path);
  }

  /** The file as it is now. It is the same object as before unless the file has changed. */
  readAgain(path: string): Source {
    const bytes = attemptOn(path, "read", () => withOpen(path, "r", (descriptor) => this.bytesOf(descriptor)));
    const [known, knownBytes] = [this.sources.get(path), this.contents.get(path)];
    return known && knownBytes && Buffer.compare(knownBytes, bytes) === 0 ? known : this.remember(path, path, bytes);
  }

  includeHost({ cwd, env, findRepository }: HostOptions = {}): IncludeHost {
    let found: { repository: IncludeHost["repository"] } | undefined;
    return {
      get repository(): IncludeHost["repository"] {
        found ??= { repository: findRepository?.() };
        return found.repository;
      },
      realPath: (path) => attemptOn(path, "read", () => finalPath(expandHome(path, env))),
      read: (written, beside) => {
        const folder = beside ? dirname(beside.name) : cwd;
        const expanded = expandHome(written, env);
        const path = folder === undefined ? expanded : pathFrom(folder, expanded);
        // To the command line, a lone dash would be standard input.
        return isPresent(path) ? this.read(path === "-" ? "./-" : path) : undefined;
      },
    };
  }

  /** Reads what is open already, such as standard input. `key` stands for it in `contents`. */
  protected readDescriptor(descriptor: number, key: string, name: string): Source {
    const read = (): Uint8Array => attemptOn(name, "read", () => this.bytesOf(descriptor));
    return this.sources.get(key) ?? this.remember(key, name, read());
  }

  private remember(key: string, name: string, bytes: Uint8Array): Source {
    const { source, diagnostics } = decodeDetecting(bytes, { name, encoding: this.options.encoding });
    for (const diagnostic of diagnostics) this.options.onDiagnostic?.(diagnostic);
    this.contents.set(key, bytes);
    this.sources.set(key, source);
    return source;
  }

  private bytesOf(descriptor: number): Uint8Array {
    const stats = fstatSync(descriptor);
    if (stats.isFile() && !(stats.mode & 0o040)) this.permissions &= ~0o070;
    if (stats.isFile() && !(stats.mode & 0o004)) this.permissions &= ~0o007;
    return readAll(descriptor, stats.isFile() ? stats.size : 0);
  }
}
