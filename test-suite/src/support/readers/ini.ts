import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cleanEnvironment, inFolder } from "../scratch.js";
import { each, pairs, type Reader, type Reading } from "./reader.js";

function filter(program: string, words: readonly string[], texts: readonly string[]): Reading[] {
  return JSON.parse(
    execFileSync(program, words, { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: 2 ** 28 }),
  );
}

function pythonFilter(imports: string, body: string): string {
  return `import json, sys\n${imports}\ndef read(text):\n  try:\n${body}\n  except Exception: return None\nprint(json.dumps([read(text) for text in json.load(sys.stdin)]))`;
}

/** The lines that a program prints for a file in `folder`, or undefined if it fails. */
function linesOf(folder: string, program: string, ...words: string[]): string[] | undefined {
  const { status, stdout } = spawnSync(program, words, {
    cwd: folder,
    env: cleanEnvironment(folder),
    encoding: "utf8",
  });
  return status === 0 ? stdout.split("\n").slice(0, -1) : undefined;
}

const CONFIGPARSER = `    parser = configparser.RawConfigParser(default_section="\\0")
    parser.optionxform = str
    parser.read_file(io.StringIO(text, newline=None))
    return {name: dict(parser[name]) for name in parser.sections()}`;

const KEY_FILE = `    keys = GLib.KeyFile()
    keys.load_from_bytes(GLib.Bytes(text.encode()), GLib.KeyFileFlags.KEEP_TRANSLATIONS)
    return {group: {key: keys.get_value(group, key) for key in keys.get_keys(group)[0]} for group in keys.get_groups()[0]}`;

const PHP = `$read = fn ($text) => ($found = @parse_ini_string($text, true)) === false ? null : (object) $found;
echo json_encode(array_map($read, json_decode(stream_get_contents(STDIN))));`;

/** Each group is the text of its options, as the server would get them. */
function readWithMysql(text: string): Reading {
  const groups = Array.from(text.matchAll(/^\s*\[(.+?)\]/gm), ([, name = ""]) => name);
  return inFolder({ "my.cnf": text }, (folder) => {
    const options = groups.map((group) =>
      linesOf(folder, "my_print_defaults", "--defaults-file=my.cnf", group)?.join("\n"),
    );
    return options.includes(undefined)
      ? null
      : Object.fromEntries(groups.map((group, index) => [group, options[index]]));
  });
}

/** The properties of a few files. */
function readWithEditorconfig(text: string): Reading {
  return inFolder({ ".editorconfig": text }, (folder) => {
    const found = ["a", "a.md", "a.js"].map(
      (name) => [name, linesOf(folder, "editorconfig", join(folder, name))] as const,
    );
    return found.every(([, lines]) => lines)
      ? Object.fromEntries(found.map(([name, lines = []]) => [name, pairs(lines)]))
      : null;
  });
}

/** The service as systemd loads it, line by line, and what it has to complain about. */
function readWithSystemd(text: string): Reading {
  return inFolder({ "probe.service": text }, (folder) => {
    const path = join(folder, "probe.service");
    const env = { ...cleanEnvironment(folder), SYSTEMD_LOG_LEVEL: "debug" };
    const { stdout, stderr } = spawnSync("systemd-analyze", ["verify", "--man=no", "--generators=no", path], {
      env,
      encoding: "utf8",
    });
    const lines = stdout.split("\n").filter((line) => !line.includes("Timestamp") && !line.includes(folder));
    const complaints = stderr.split("\n").filter((line) => line.startsWith(`${path}:`));
    return {
      lines: lines.map((line) => line.trim()).sort(),
      complaints: complaints.map((line) => line.replace(/^\S+ /, "")),
    };
  });
}

/** The text of `v` in the section `s`, with its variables replaced. */
function readWithOpenssl(text: string): Reading {
  return inFolder({ "a.cnf": `${text}\n[default]\nasn1 = UTF8:$s::v\n` }, (folder) => {
    const [line] = linesOf(folder, "openssl", "asn1parse", "-genconf", "a.cnf") ?? [];
    return line === undefined ? null : { s: { v: line.replace(/^.*?UTF8STRING +:/, "") } };
  });
}

function readWithNpm(text: string): Reading {
  return JSON.parse(JSON.stringify(createRequire(import.meta.url)("ini").parse(text)));
}

export const INI_READERS: Readonly<Record<string, Reader>> = {
  configparser: {
    format: "ini:python",
    programs: ["python3"],
    read: (texts) => filter("python3", ["-c", pythonFilter("import configparser, io", CONFIGPARSER)], texts),
  },
  PHP: { format: "ini:php", programs: ["php"], read: (texts) => filter("php", ["-n", "-r", PHP], texts) },
  // Debian's bindings for GLib serve only its own Python.
  GKeyFile: {
    format: "ini:desktop",
    programs: ["python3"],
    lacks: () =>
      spawnSync("/usr/bin/python3", ["-c", "from gi.repository import GLib"]).status === 0 ? [] : ["python3-gi"],
    read: (texts) =>
      filter("/usr/bin/python3", ["-c", pythonFilter("from gi.repository import GLib", KEY_FILE)], texts),
  },
  systemd: { format: "ini:systemd", programs: ["systemd-analyze"], read: each(readWithSystemd) },
  MySQL: { format: "ini:mysql", programs: ["my_print_defaults"], read: each(readWithMysql) },
  EditorConfig: { format: "ini:editorconfig", programs: ["editorconfig"], read: each(readWithEditorconfig) },
  OpenSSL: { format: "ini:openssl", programs: ["openssl"], read: each(readWithOpenssl) },
  npm: { format: "ini:npm", programs: [], read: each(readWithNpm) },
};
