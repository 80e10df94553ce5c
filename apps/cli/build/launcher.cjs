#!/usr/bin/env node
// Compiling the CLI takes longer than a small conversion. So only the scripts that a run needs are loaded, from saved bytecode.
const fs = require("node:fs");
const { Script } = require("node:vm");

/** The build puts a hash of the scripts here. V8 itself tells two sources apart only by their length. */
const BUNDLE_HASH = "";
const BUILT_BYTECODE = `${__dirname}/bytecode-${process.version}-${process.platform}-${process.arch}.cache`;
/** A cache starts with this many bytes of JSON, which give the position and length of each script's bytecode. */
const INDEX_SIZE = 4096;

/** The scripts that have been run, each with its exports. */
const loaded = new Map();
let cache = { index: {} };
/** The flags that the CLI has given V8, and those that undo them. */
let tuning;

/** V8 takes bytecode only under the flags that it was saved with. That holds for the bytecode of Node's modules too. */
function withDefaultFlags(work) {
  if (tuning) require("node:v8").setFlagsFromString(tuning.undo);
  const result = work();
  if (tuning) require("node:v8").setFlagsFromString(tuning.flags);
  return result;
}

/** What a script that starts from bytecode cannot do by itself. */
const launcher = {
  loadScript,
  importModule: (url) => import(url),
  tuneV8(given) {
    tuning = given;
    require("node:v8").setFlagsFromString(given.flags);
  },
};

function bytesAt(descriptor, position, length) {
  const bytes = Buffer.allocUnsafeSlow(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
}

function cacheAt(descriptor) {
  return { descriptor, index: JSON.parse(bytesAt(descriptor, 0, INDEX_SIZE)) };
}

function savedBytecodeOf(name) {
  return cache.index[name] && bytesAt(cache.descriptor, ...cache.index[name]);
}

/** Runs a script once, and gives its exports. */
function loadScript(name) {
  if (!loaded.has(name)) {
    const filename = `${__dirname}/${name}`;
    const options = { filename, cachedData: savedBytecodeOf(name) };
    const script = withDefaultFlags(() => new Script(fs.readFileSync(filename, "latin1"), options));
    const exports = {};
    const requireFrom = (module) =>
      module.startsWith("./") ? loadScript(module.slice(2)) : withDefaultFlags(() => require(module));
    loaded.set(name, { script, exports });
    script.runInThisContext()(exports, requireFrom, filename, launcher);
  }
  return loaded.get(name).exports;
}

/** Saves the bytecode of the loaded scripts, and keeps that of the others. */
function saveBytecode(path, mode) {
  const index = {};
  const parts = [];
  let position = INDEX_SIZE;
  for (const name of new Set([...loaded.keys(), ...Object.keys(cache.index)])) {
    const bytecode = loaded.get(name)?.script.createCachedData() ?? savedBytecodeOf(name);
    index[name] = [position, bytecode.length];
    parts.push(bytecode);
    position += bytecode.length;
  }
  const bytes = Buffer.concat([Buffer.from(JSON.stringify(index).padEnd(INDEX_SIZE)), ...parts]);
  fs.writeFileSync(`${path}.${process.pid}`, bytes, { flag: "wx", mode });
  fs.renameSync(`${path}.${process.pid}`, path);
}

/** From Node 22 on: a file in the folder of Node's compile cache, for this command. */
function learnedBytecodePath(command = "") {
  const { enableCompileCache, getCompileCacheDir } = require("node:module");
  enableCompileCache?.();
  const folder = getCompileCacheDir?.();
  return (
    folder && `${folder}/confshift-${BUNDLE_HASH}-${/^(?:convert|get|set|check)$/.test(command) ? command : "other"}`
  );
}

/** A cache that cannot be read or saved costs only the time to compile. */
function attempt(work) {
  try {
    work();
  } catch {}
}

/**
 * The build's bytecode serves only the Node that built it. Any other saves its own after a run that succeeds:
 * left to itself, Node would save it before the run, when no function has been compiled yet.
 */
function useLearnedBytecode(path) {
  attempt(() => {
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_NOFOLLOW);
    // Bytecode is code, and that folder is among the temporary files, so it must be the user's own.
    if (fs.fstatSync(descriptor).uid === (process.getuid?.() ?? 0)) cache = cacheAt(descriptor);
  });
  process.on("exit", (code) => {
    const hasCompiled = [...loaded.values()].some(({ script }) => script.cachedDataRejected !== false);
    if (code === 0 && hasCompiled) attempt(() => withDefaultFlags(() => saveBytecode(path, 0o600)));
  });
}

/** `process.exit` spares Node the clearing of its heap. It waits until any signal that an edit put off has been heard. */
function exitWith(code) {
  if (process.listenerCount("SIGINT") === 0) process.exit(code);
  else setImmediate(exitWith, code);
}

function run(argv) {
  attempt(() => {
    cache = cacheAt(fs.openSync(BUILT_BYTECODE));
  });
  const learned = cache.descriptor === undefined && learnedBytecodePath(argv[0]);
  if (learned) useLearnedBytecode(learned);
  loadScript("main.script").main(argv).then(exitWith);
}

if (require.main === module) run(process.argv.slice(2));
else module.exports = { BUILT_BYTECODE, loadScript, saveBytecode };
