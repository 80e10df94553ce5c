// Bundles the CLI and all that it needs into dist/, so that it installs with no dependencies.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { bundleLazyLibraries, lazyLibraries } from "./lazy-libraries.js";
import { licensesOf } from "./licenses.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const shared = { bundle: true, platform: "node", format: "cjs", target: "node20", minify: true, metafile: true };

/** The launcher reads Latin-1, which is quickest. esbuild escapes what is not ASCII, but not in regular expressions. */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The plugin keeps what is slow to load out of the start-up. Gives the files that went in. */
async function bundleMain() {
  const { outputFiles, metafile } = await build({
    ...shared,
    entryPoints: ["src/main.ts"],
    write: false,
    // The launcher runs the bundle as a script, whose value is this function.
    banner: { js: '(function (require, importModule) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; });" },
    plugins: [lazyLibraries],
    // Only `createRequire` is given the URL, and its replacement has no use for it.
    define: { VERSION: JSON.stringify(version), "import.meta.url": "undefined" },
  });
  writeFileSync("dist/main.script", asAscii(outputFiles[0].text));
  return Object.keys(metafile.inputs);
}

function writeLauncher() {
  const hash = createHash("sha256").update(readFileSync("dist/main.script")).digest("hex").slice(0, 16);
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

rmSync("dist", { recursive: true, force: true });
const lazyFiles = await bundleLazyLibraries(shared);
const mainFiles = await bundleMain();
writeFileSync("dist/LICENSES.txt", licensesOf([...mainFiles, ...lazyFiles]));
writeLauncher();
saveBytecode();
