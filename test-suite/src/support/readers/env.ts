import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parse as parseDotenv } from "dotenv";
import { cleanEnvironment, inFolder } from "../scratch.js";
import { each, pairs, type Reader, type Reading } from "./reader.js";

const PYTHON_PATH = "/usr/bin/python3";
const PYTHON_DUMP = `import dotenv, io, json, logging, sys
logging.disable()
print(json.dumps([dotenv.dotenv_values(stream=io.StringIO(text, newline=None)) for text in json.load(sys.stdin)]))`;
const OUTPUT = { encoding: "utf8", maxBuffer: 2 ** 28 } as const;

/** A subshell for one text, which prints a line break and then the variables whose names start with V. */
function subshell(text: string): string {
  const names = new Set(text.match(/\bV\w*/g));
  const prints = [...names].map((name) => `[ -z "\${${name}+set}" ] || printf '%s\\0' "${name}=$${name}";`);
  return `(eval '${text.replaceAll("'", `'"'"'`)}' >/dev/null && { printf '\\n\\0'; ${prints.join(" ")} }); printf '\\0'\n`;
}

/** sh runs these texts, so give it only what a test made. It finds no program to start. */
function readWithShell(texts: readonly string[]): Reading[] {
  const { stdout } = inFolder({ "all.sh": `PATH=$HOME/none\n${texts.map(subshell).join("")}` }, (cwd) =>
    spawnSync("sh", ["all.sh"], { cwd, env: cleanEnvironment(cwd), stdio: ["ignore", "pipe", "ignore"], ...OUTPUT }),
  );
  return Array.from(stdout.matchAll(/((?:[^\0]+\0)*)\0/g), ([, printed]) =>
    printed ? pairs(printed.split("\0").slice(1, -1)) : null,
  );
}

function readWithPython(texts: readonly string[]): Reading[] {
  return JSON.parse(
    execFileSync(PYTHON_PATH, ["-c", PYTHON_DUMP], { input: JSON.stringify(texts), env: {}, ...OUTPUT }),
  );
}

/** All texts go to one `docker create`, with a line between them. Where the client rejects that, each half is tried. */
function readWithDocker(texts: readonly string[]): Reading[] {
  const client = fileURLToPath(new URL("docker-client.mjs", import.meta.url));
  const sent: string[] | null = inFolder({ "all.list": texts.join("\nNEXT_FILE=\n") }, (cwd) =>
    JSON.parse(execFileSync(process.execPath, [client, "all.list"], { cwd, env: cleanEnvironment(cwd), ...OUTPUT })),
  );
  if (sent)
    return sent
      .join("\n")
      .split(/^NEXT_FILE=$/m)
      .map((lines) => pairs(lines.split("\n").filter(Boolean)));
  const half = Math.floor(texts.length / 2);
  return half === 0 ? [null] : [...readWithDocker(texts.slice(0, half)), ...readWithDocker(texts.slice(half))];
}

export const DOTENV: Reader = { format: "env:dotenv", programs: [], read: each((text) => parseDotenv(text)) };

export const SH: Reader = { format: "env:sh", programs: ["sh"], read: readWithShell };

export const PYTHON_DOTENV: Reader = {
  format: "env:python",
  programs: [],
  lacks: () => (spawnSync(PYTHON_PATH, ["-c", "import dotenv"]).status === 0 ? [] : ["python3-dotenv"]),
  read: readWithPython,
};

export const DOCKER: Reader = { format: "env:docker", programs: ["docker"], read: readWithDocker };
