import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder } from "../scratch.js";
import type { Reader, Reading } from "./reader.js";

const DUMP = `class Dump {
  static String json(Object text) {
    var out = new StringBuilder("\\"");
    text.toString().chars().forEach(unit -> out.append(String.format("\\\\u%04x", unit)));
    return out + "\\"";
  }
  public static void main(String[] paths) throws Exception {
    for (var path : paths) {
      var found = new java.util.Properties();
      var line = new java.util.StringJoiner(",", "{", "}");
      try (var reader = java.nio.file.Files.newBufferedReader(java.nio.file.Path.of(path))) {
        found.load(reader);
        found.forEach((key, value) -> line.add(json(key) + ":" + json(value)));
        System.out.println(line);
      } catch (IllegalArgumentException malformed) {
        System.out.println("null");
      }
    }
  }
}`;

/** Java's second compiler and its parallel collector cost more than they save in so short a run. */
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

let compiled: Uint8Array | undefined;

function compileDump(): Uint8Array {
  return inFolder({ "Dump.java": DUMP }, (cwd) => {
    execFileSync("javac", [...QUICK_START.map((flag) => `-J${flag}`), "Dump.java"], { cwd });
    return readFileSync(join(cwd, "Dump.class"));
  });
}

function readWithJava(texts: readonly string[]): Reading[] {
  const files = Object.fromEntries(texts.map((text, index) => [`f${index}`, text]));
  compiled ??= compileDump();
  const words = [...QUICK_START, "-cp", ".", "Dump", ...Object.keys(files)];
  const output = inFolder({ ...files, "Dump.class": compiled }, (cwd) =>
    execFileSync("java", words, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 }),
  );
  return output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const JAVA: Reader = { format: "properties", programs: ["java", "javac"], read: readWithJava };
