import type { FormatName } from "@confshift/convert";

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
}

function setting(format: FormatName, key: string, value: string): string {
  if (format === "tigrc") return `bind main ${key} !${value}`;
  return format === "yaml"
    ? `${key}: ${value}`
    : format.startsWith("json")
      ? `"${key}": "${value}",`
      : `${key} = "${value}"`;
}

function file(format: FormatName, body: string): string {
  return format.startsWith("json") ? `{\n${body}}\n` : format === "gitconfig" ? `[section]\n${body}` : body;
}

/** Inputs that grow in one way only. */
export const SHAPES: ReadonlyMap<string, (format: FormatName, count: number) => string> = new Map([
  [
    "flat map",
    (format: FormatName, count: number) =>
      file(
        format,
        lines(count, (index) => setting(format, `k${index}`, "value")),
      ),
  ],
  [
    "long value",
    (format, count) => file(format, `${setting(format, "key", `${"a long value, again ".repeat(count)}end`)}\n`),
  ],
  [
    "many comments",
    (format, count) =>
      file(
        format,
        `${lines(count, (index) => `${format.startsWith("json") ? "//" : "#"} remark ${index}`)}${setting(format, "key", "value")}\n`,
      ),
  ],
  [
    "many errors",
    (format, count) =>
      file(
        format,
        lines(count, (index) =>
          format === "tigrc" || format === "ini"
            ? `bad${index} \0`
            : format === "yaml"
              ? `k${index}: @`
              : `@${index} @`,
        ),
      ),
  ],
]);
