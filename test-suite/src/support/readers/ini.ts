import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync } from "node:fs";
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

/** configparser as it comes, or with the `options` that a program gives it. */
function usualConfigparser(options = ""): string {
  return `    parser = configparser.ConfigParser(${options})
    parser.read_file(io.StringIO(text, newline=None))
    return {name: dict(parser[name]) for name in parser.sections()}`;
}

const SUPERVISOR = `    parser = UnhosedConfigParser()
    parser.read_string(text)
    return {name: {key: parser.saneget(name, key) for key in parser.options(name)} for name in parser.sections()}`;

/** The `openssl` command reads one file in a run, so this asks its library. */
const LIBCRYPTO = `from ctypes import *
ssl = CDLL("libcrypto.so.3")
ssl.NCONF_new.restype = ssl.BIO_new_mem_buf.restype = c_void_p
ssl.NCONF_get_string.restype = c_char_p`;

/** The text of `v` in the section `s`, with its variables replaced. */
const OPENSSL = `    conf, data = c_void_p(ssl.NCONF_new(None)), text.encode()
    if ssl.NCONF_load_bio(conf, c_void_p(ssl.BIO_new_mem_buf(data, len(data))), None) <= 0: return None
    return {"s": {"v": ssl.NCONF_get_string(conf, b"s", b"v").decode()}}`;

const LIBKRB5 = `import tempfile
from ctypes import *
krb5 = CDLL("libkrb5.so.3")`;

/** The first value of `v` in the block `t` of the section `s`. */
const KERBEROS = `    with tempfile.NamedTemporaryFile() as file:
      file.write(text.encode()); file.flush()
      profile, value = c_void_p(), c_char_p()
      if krb5.profile_init_path(file.name.encode(), byref(profile)): return None
      krb5.profile_get_string(profile, b"s", b"t", b"v", None, byref(value))
      krb5.profile_release(profile)
      return {"s": {"t": {"v": value.value.decode()}}}`;

const GLIB = "from gi.repository import GLib";
const NOBODY = 65534;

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

/** The `Description` and `Environment` of each service, which one run of systemd loads together. */
function readServices(texts: readonly string[]): Reading[] {
  const files = Object.fromEntries(texts.map((text, index) => [`probe${index}.service`, text]));
  return inFolder(files, (folder) => {
    const paths = Object.keys(files).map((name) => join(folder, name));
    const env = { ...cleanEnvironment(folder), SYSTEMD_LOG_LEVEL: "debug" };
    const words = ["verify", "--man=no", "--generators=no", ...paths];
    const { stdout } = spawnSync("systemd-analyze", words, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
    const dumps = new Map(stdout.split(/^\s*-> Unit /m).map((dump) => [dump.slice(0, dump.indexOf(":")), dump]));
    return Object.keys(files).map((name) => {
      const valuesOf = (key: string): string[] =>
        Array.from(dumps.get(name)?.matchAll(new RegExp(`^\t*${key}: (.*)`, "gm")) ?? [], ([, value = ""]) => value);
      return dumps.has(name) ? { Description: valuesOf("Description"), Environment: valuesOf("Environment") } : null;
    });
  });
}

/** Debian keeps the server out of the PATH. */
function findPostgres(): string | undefined {
  const versions = existsSync("/usr/lib/postgresql") ? readdirSync("/usr/lib/postgresql") : [];
  return versions.map((version) => `/usr/lib/postgresql/${version}/bin/postgres`).find(existsSync);
}

/** The setting `s.v`. No server is started, and PostgreSQL does not run as root. */
function readWithPostgres(text: string): Reading {
  return inFolder({ "postgresql.conf": text }, (folder) => {
    chmodSync(folder, 0o755);
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const options = { ...user, cwd: folder, env: cleanEnvironment(folder), encoding: "utf8" } as const;
    const { status, stdout } = spawnSync(findPostgres() ?? "postgres", ["-D", folder, "-C", "s.v"], options);
    return status === 0 ? { "s.v": stdout.slice(0, -1) } : null;
  });
}

/** The key `v` in the group `[s][t]`. */
function readWithKde(text: string): Reading {
  return inFolder({ proberc: text }, (folder) => {
    const words = ["--file", join(folder, "proberc"), "--group", "s", "--group", "t", "--key", "v"];
    const options = { env: { ...cleanEnvironment(folder), LC_ALL: "C.UTF-8" }, encoding: "utf8" } as const;
    const { status, stdout } = spawnSync("kreadconfig5", words, options);
    return status === 0 ? { s: { t: { v: stdout.slice(0, -1) } } } : null;
  });
}

function readWithPacman(text: string): Reading {
  return inFolder({ "pacman.conf": text }, (folder) => {
    const lines = linesOf(folder, "pacman-conf", "--config", "pacman.conf", "LogFile", "Color");
    return lines ? { lines } : null;
  });
}

/** For a library that only Debian's own Python can import. */
function debianPython(format: Reader["format"], library: string, imports: string, body: string): Reader {
  return {
    format,
    programs: ["python3"],
    lacks: () => (spawnSync("/usr/bin/python3", ["-c", imports]).status === 0 ? [] : [library]),
    read: (texts) => filter("/usr/bin/python3", ["-c", pythonFilter(imports, body)], texts),
  };
}

function configparserWith(format: Reader["format"], body: string): Reader {
  const script = pythonFilter("import configparser, io", body);
  return { format, programs: ["python3"], read: (texts) => filter("python3", ["-c", script], texts) };
}

function readWithNpm(text: string): Reading {
  return JSON.parse(JSON.stringify(createRequire(import.meta.url)("ini").parse(text)));
}

export const INI_READERS: Readonly<Record<string, Reader>> = {
  configparser: configparserWith("ini:python", CONFIGPARSER),
  "configparser's interpolation": configparserWith("ini:python", usualConfigparser()),
  pylint: configparserWith("ini:pylint", usualConfigparser('inline_comment_prefixes=("#", ";")')),
  Ansible: configparserWith("ini:ansible", usualConfigparser('inline_comment_prefixes=(";",), interpolation=None')),
  supervisord: debianPython(
    "ini:supervisor",
    "supervisor",
    "from supervisor.options import UnhosedConfigParser",
    SUPERVISOR,
  ),
  PHP: { format: "ini:php", programs: ["php"], read: (texts) => filter("php", ["-n", "-r", PHP], texts) },
  GKeyFile: debianPython("ini:desktop", "python3-gi", GLIB, KEY_FILE),
  "GKeyFile's get_string": debianPython("ini:desktop", "python3-gi", GLIB, KEY_FILE.replace("get_value", "get_string")),
  systemd: { format: "ini:systemd", programs: ["systemd-analyze"], read: each(readWithSystemd) },
  MySQL: { format: "ini:mysql", programs: ["my_print_defaults"], read: each(readWithMysql) },
  EditorConfig: { format: "ini:editorconfig", programs: ["editorconfig"], read: each(readWithEditorconfig) },
  OpenSSL: debianPython("ini:openssl", "libssl3", LIBCRYPTO, OPENSSL),
  Kerberos: debianPython("ini:kerberos", "libkrb5-3", LIBKRB5, KERBEROS),
  "systemd's values": { format: "ini:systemd", programs: ["systemd-analyze"], read: readServices },
  PostgreSQL: {
    format: "ini:postgresql",
    programs: [],
    lacks: () => (findPostgres() ? [] : ["postgresql"]),
    read: each(readWithPostgres),
  },
  KDE: { format: "ini:kde", programs: ["kreadconfig5"], read: each(readWithKde) },
  pacman: { format: "ini:pacman", programs: ["pacman-conf"], read: each(readWithPacman) },
  npm: { format: "ini:npm", programs: [], read: each(readWithNpm) },
};
