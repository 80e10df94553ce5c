// Bundles the CLI and all that it needs into dist/, so that it installs with no dependencies.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundle, scriptOf } from "./bundle.js";
import { lazyLibraries } from "./lazy-libraries.js";
import { lazyMembers } from "./lazy-members.js";
import { licensesOf } from "./licenses.js";
import { mendJsYaml } from "./mend-js-yaml.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** What nearly every run needs is one script, with all that it imports. Many small scripts would be slower to load. */
const COMMON = { name: "common", test: /packages.core.|cli.src.(?:main|commands.convert)\.ts$/ };

async function bundleAll() {
  const main = resolve("src/main.ts");
  const [libraries, members] = await Promise.all([lazyLibraries(), lazyMembers(main)]);
  // Only `createRequire` is given the URL, and its stub has no use for it.
  const define = { VERSION: JSON.stringify(version), "import.meta.url": "undefined" };
  const chunks = await bundle(
    { main, ...members.entries },
    { plugins: [libraries.plugin, members.plugin, mendJsYaml], define, groups: [COMMON] },
  );
  return [...chunks, ...libraries.chunks];
}

/** The launcher reads Latin-1, which is quickest. */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function writeLauncher(chunks) {
  const code = chunks.map(scriptOf).join("");
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 16);
  const launcher = readFileSync("build/launcher.cjs", "utf8").replace('BUNDLE_HASH = ""', `BUNDLE_HASH = "${hash}"`);
  writeFileSync("dist/confshift.cjs", launcher, { mode: 0o755 });
}

function saveBytecode() {
  const folder = mkdtempSync(join(tmpdir(), "confshift-build-"));
  try {
    cpSync("build/samples", folder, { recursive: true });
    const { status, stderr } = spawnSync(process.execPath, [resolve("build/save-bytecode.js")], { cwd: folder });
    if (status !== 0) throw new Error(stderr);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const chunks = await bundleAll();
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const chunk of chunks) writeFileSync(`dist/${chunk.fileName}`, asAscii(scriptOf(chunk)));
writeFileSync("dist/LICENSES.txt", licensesOf(chunks.flatMap(({ moduleIds }) => moduleIds)));
writeLauncher(chunks);
saveBytecode();
