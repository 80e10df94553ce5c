import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { convert, type FormatName } from "@confshift/convert";
import { ROOT } from "../support/cli.js";

export const FORMATS: readonly FormatName[] = [
  "yaml",
  "toml",
  "json",
  "ini",
  "pom",
  "gitconfig",
  "tigrc",
  "env",
  "properties",
];

function service(index: number): string {
  return `# Settings of service ${index}
[service-${index}]
host = "node-${index % 97}.example.org"
port = ${1024 + (index % 5000)}
enabled = ${index % 3 > 0}
ratio = 0.${(index % 9) + 1}
# Where it writes
log-file = "/var/log/service-${index}/output.log"
command = "run --workers ${index % 16} --name service-${index}"

`;
}

function tigSettings(index: number): string {
  const key = index.toString(36);
  return `# Keys and colour of topic ${index}
bind main m${key} !git log --oneline -n ${index} %(commit)
bind diff d${key} :toggle diff-context +${index % 9}
bind generic <Esc>${key} move-page-down
color "Topic-${index}: " color${index % 256} default bold

`;
}

function fill(size: number, block: (index: number) => string): string {
  const blocks: string[] = [];
  for (let length = 0; length < size; length += blocks.at(-1)?.length ?? 0) blocks.push(block(blocks.length));
  return blocks.join("");
}

export function converted(text: string, from: FormatName, to: FormatName): string {
  const result = convert(text, { from, to });
  if (result.text === undefined) throw new Error(`the sample does not convert: ${result.diagnostics[0]?.message}`);
  // A flat copy, as text that is read from a file would be.
  return Buffer.from(result.text).toString();
}

function variable(index: number): string {
  return `# Address of service ${index}\nSERVICE_${index}_URL=https://node-${index % 97}.example.org/\n`;
}

/** Commented sections of mixed values, whose TOML form has this size; for tigrc, .env and .properties, their own kind of settings. */
export function sample(format: FormatName, size: number): string {
  if (format === "tigrc") return Buffer.from(fill(size, tigSettings)).toString();
  if (format === "env" || format === "properties") return Buffer.from(fill(size, variable)).toString();
  return converted(fill(size, service), "toml", format);
}

export function saved(folder: string, name: string, text: string): string {
  const path = join(folder, name);
  writeFileSync(path, text);
  return path;
}

export function savedLockFile(folder: string): string {
  return saved(folder, "lock.yaml", readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8"));
}

export function savedSample(folder: string, format: FormatName, size: number): string {
  return saved(folder, `${size}.${format}`, sample(format, size));
}
