// The only code of confshift that uses the network.

import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatNamed, isOnWeb } from "@confshift/convert/node-internal";
import { ConfigError, createSource, type Diagnostic, type Format, LIMITS, type Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { attemptOn, builtin, type Environment, expandHome } from "@confshift/core/node-internal";

/** A copy that is younger than this is used without asking the server. */
const FRESH_MILLISECONDS = 60 * 60 * 1000;

const BROKEN_OFF = "the connection was broken off";
const CAUSES: Readonly<Record<string, string>> = {
  EAI_AGAIN: "the host's name cannot be looked up",
  ECONNREFUSED: "the host refused the connection",
  ECONNRESET: BROKEN_OFF,
  EPIPE: BROKEN_OFF,
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the network cannot be reached",
  ENOTFOUND: "there is no such host",
  UND_ERR_CONNECT_TIMEOUT: "the host did not answer",
  UND_ERR_SOCKET: BROKEN_OFF,
};

export interface DownloadSettings {
  readonly folder: string;
  /** For each download, from the request to its last byte. */
  readonly seconds: number;
  readonly bytes: number;
}

export function defaultSettings(env: Environment = process.env): DownloadSettings {
  const ofSystem = process.platform === "darwin" ? expandHome("~/Library/Caches", env) : env.LOCALAPPDATA;
  const home = env.XDG_CACHE_HOME || ofSystem || expandHome("~/.cache", env);
  return { folder: join(home, "confshift", "schemas"), seconds: 20, bytes: LIMITS.inputSize };
}

/** What is published is JSON or YAML, and its address often says nothing of that. */
export function formatOfPublished({ text }: Source): Format {
  return formatNamed(/^\s*\{/.test(text) ? "json" : "yaml", {});
}

function causeOf(error: unknown): string {
  const { message, cause } = error as { message: string; cause?: { code?: string; message?: string } };
  return CAUSES[cause?.code ?? ""] ?? (cause?.message || message).split("\n")[0] ?? "";
}

async function bodyOf({ body }: Response, most: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > most) throw new Error(`it is larger than the limit of ${most / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** The source is named by the address that answered, from which its references count. */
async function request(address: string, signal: AbortSignal, most: number): Promise<Source> {
  // A server closes an idle connection while a schema is compiled, and that shows only when it is used again.
  const response = await fetch(address, { signal }).catch((error: unknown) =>
    causeOf(error) === BROKEN_OFF ? fetch(address, { signal }) : Promise.reject(error),
  );
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  if (/^https:/i.test(address) && !response.url.startsWith("https:"))
    throw new Error("the server sent the request on to an address without https");
  const source = createSource(await bodyOf(response, most), response.url);
  // A proxy's or a portal's page must not get into the cache.
  if (/^\s*</.test(source.text)) throw new Error("the answer is a web page, not JSON or YAML");
  const kind = formatOfPublished(source).parse(source).document?.root.kind;
  if (kind !== "map" && kind !== "boolean") throw new Error("the answer is not a map in valid JSON or YAML");
  return source;
}

/** What has been downloaded, in this run or an earlier one. Only `download` uses the network. */
export class Downloads {
  private readonly outcomes: Map<string, Source | ConfigError> = new Map();
  /** Their time has run out once, and is not waited for again. */
  private readonly silentHosts: Set<string> = new Set();

  constructor(
    private readonly isAllowed: boolean,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly settings: DownloadSettings = defaultSettings(),
  ) {}

  /**
   * Undefined where a download is needed first.
   * @throws ConfigError where that has failed.
   */
  get(address: string): Source | undefined {
    const outcome = this.outcomes.get(address) ?? this.cached(address, this.isAllowed ? FRESH_MILLISECONDS : undefined);
    if (outcome instanceof ConfigError) throw outcome;
    if (outcome) this.outcomes.set(address, outcome);
    return outcome;
  }

  /** Afterwards `get` gives a source or throws. Where the download fails, an older copy serves. */
  async download(address: string): Promise<void> {
    if (!this.isAllowed) refuse("internal", "a download was started without --download");
    const { seconds, bytes } = this.settings;
    const host = URL.canParse(address) ? new URL(address).host : address;
    const signal = this.silentHosts.has(host) ? AbortSignal.abort() : AbortSignal.timeout(seconds * 1000);
    try {
      const source = await request(address, signal, bytes);
      this.outcomes.set(address, source);
      this.keep(address, source);
    } catch (error) {
      if (signal.aborted) this.silentHosts.add(host);
      const cause = signal.aborted ? `${host} took longer than the limit of ${seconds} seconds` : causeOf(error);
      const message = `cannot download ${address}: ${cause}`;
      const old = this.cached(address);
      if (old) this.report({ code: "io", severity: "note", message: `${message}; an older copy is used` });
      this.outcomes.set(address, old ?? new ConfigError([{ code: "io", severity: "error", message }]));
    }
  }

  private pathOf(address: string): string {
    const crypto: typeof import("node:crypto") = builtin("node:crypto");
    return join(this.settings.folder, `${crypto.createHash("sha256").update(address).digest("hex")}.json`);
  }

  private cached(address: string, mostAge = Number.POSITIVE_INFINITY): Source | undefined {
    try {
      // The name of a copy needs node:crypto, which takes longer to load than a small folder to check.
      if (readdirSync(this.settings.folder).length === 0) return undefined;
      const path = this.pathOf(address);
      const { name, text } = JSON.parse(readFileSync(path, "utf8"));
      return isOnWeb(name) && Date.now() - statSync(path).mtimeMs < mostAge ? createSource(text, name) : undefined;
    } catch {
      // A copy that is missing or damaged is no copy.
      return undefined;
    }
  }

  /** Another run may read the copy at any time, so it appears whole or not at all. */
  private keep(address: string, { name, text }: Source): void {
    const { folder } = this.settings;
    const path = this.pathOf(address);
    try {
      attemptOn(folder, "write to the cache", () => {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        writeFileSync(`${path}.${process.pid}`, JSON.stringify({ name, text }));
        renameSync(`${path}.${process.pid}`, path);
      });
    } catch (error) {
      this.report({ code: "io", severity: "warning", message: (error as Error).message });
    }
  }
}
