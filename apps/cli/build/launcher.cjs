#!/usr/bin/env node
// Compiling the bundle takes longer than a small conversion, so it is started from saved bytecode.
const fs = require("node:fs");

const filename = `${__dirname}/main.script`;
/** The build puts a hash of the bundle here. V8 itself tells two sources apart only by their length. */
const BUNDLE_HASH = "";
const BUILT_BYTECODE = `${__dirname}/main-${process.version}-${process.platform}-${process.arch}.cache`;

const importModule = (url) => import(url);

function compile(cachedData) {
  const { Script } = require("node:vm");
  return new Script(fs.readFileSync(filename, "latin1"), { filename, cachedData });
}

/** From Node 22 on: a file in the folder of Node's compile cache, for this command and type of file. */
function learnedBytecodePath([command = "", file = ""]) {
  const { enableCompileCache, getCompileCacheDir } = require("node:module");
  enableCompileCache?.();
  const folder = getCompileCacheDir?.();
  const work = `${command}-${file.split(".").at(-1)}`;
  const name = /^(?:convert|get|set|check)-[a-z]{3,10}$/.test(work) ? work : "other";
  return folder && `${folder}/confshift-${BUNDLE_HASH}-${name}`;
}

/** Bytecode is code, and that folder is among the temporary files, so it must be the user's own. */
function readOwnFile(path) {
  try {
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK | fs.constants.O_NOFOLLOW);
    return fs.fstatSync(descriptor).uid === (process.getuid?.() ?? 0) ? fs.readFileSync(descriptor) : undefined;
  } catch {
    return undefined;
  }
}

function saveBytecode(script, path) {
  try {
    fs.writeFileSync(`${path}.${process.pid}`, script.createCachedData(), { flag: "wx", mode: 0o600 });
    fs.renameSync(`${path}.${process.pid}`, path);
  } catch {
    // The next run compiles the bundle again, and nothing else is lost.
  }
}

/**
 * The build's bytecode serves only the Node that built it. Any other saves its own after a run that succeeds:
 * left to itself, Node would save it before the run, when no function has been compiled yet.
 */
function load(argv) {
  if (fs.existsSync(BUILT_BYTECODE))
    return compile(fs.readFileSync(BUILT_BYTECODE)).runInThisContext()(require, importModule);
  const path = learnedBytecodePath(argv);
  const script = compile(path && readOwnFile(path));
  if (path && script.cachedDataRejected !== false)
    process.on("exit", (code) => code === 0 && saveBytecode(script, path));
  return script.runInThisContext()(require, importModule);
}

/** `process.exit` spares Node the clearing of its heap. It waits until any signal that an edit put off has been heard. */
function exitWith(code) {
  if (process.listenerCount("SIGINT") === 0) process.exit(code);
  else setImmediate(exitWith, code);
}

const argv = process.argv.slice(2);
if (require.main === module) load(argv).main(argv).then(exitWith);
else module.exports = { BUILT_BYTECODE, compile };
