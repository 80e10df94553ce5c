import { expect, test } from "vitest";
import { ConfigError, decode, encode } from "../index.js";

const latin = Uint8Array.from([0x61, 0x0a, 0x63, 0x61, 0x66, 0xe9, 0x80]);

test("bytes that are not UTF-8 are read as Windows-1252, with a located warning", () => {
  const { source, diagnostics } = decode(latin);
  expect(source.text).toBe("a\ncafé€");
  expect(diagnostics).toMatchObject([{ code: "guessed-encoding", span: { start: 5 } }]);
  expect(encode(source)).toEqual(latin);
});

test("a named encoding is used in both directions", () => {
  const bytes = Uint8Array.from([0x93, 0xfa, 0x96, 0x7b]);
  const { source, diagnostics } = decode(bytes, { encoding: "shift_jis" });
  expect([source.text, diagnostics]).toEqual(["日本", []]);
  expect(encode(source)).toEqual(bytes);
});

test("strict decoding, an unknown encoding and a missing character are refused", () => {
  expect(() => decode(latin, { strict: true, name: "f" })).toThrow("f:2:4: these bytes are not valid UTF-8");
  expect(() => decode(latin, { encoding: "nope" })).toThrow(ConfigError);
  expect(() => encode({ ...decode(latin).source, text: "日" })).toThrow(/has no 日/);
});

function declaring(label, ...bytes) {
  return Uint8Array.from([...new TextEncoder().encode(`<?xml version="1.0" encoding="${label}"?>`), ...bytes]);
}

test.for([
  { label: "ISO-8859-2", bytes: [0xb3], ends: "ł" },
  { label: "Shift_JIS", bytes: [0x93, 0xfa], ends: "日" },
  { label: "windows-1252", bytes: [0x80], ends: "€" },
  { label: "ISO-8859-1", bytes: [0x80, 0xc3, 0xa9], ends: "\x80Ã©" },
  { label: "utf-16", bytes: [0xc3, 0xa9], ends: "é" },
  { label: "IBM437", bytes: [0x61], ends: "a" },
])("bytes that declare $label are read without a warning, and saved as they were", ({ label, bytes, ends }) => {
  const { source, diagnostics } = decode(declaring(label, ...bytes));
  expect([source.text.split(">")[1], diagnostics]).toEqual([ends, []]);
  expect(encode(source)).toEqual(declaring(label, ...bytes));
});

test.for([
  { label: "UTF-8", cause: /not valid UTF-8, which the file declares/ },
  { label: "US-ASCII", cause: /not valid US-ASCII/ },
  { label: "IBM437", cause: /unknown encoding "IBM437"/ },
])("a byte that $label does not explain is refused, unless the option names an encoding", ({ label, cause }) => {
  expect(() => decode(declaring(label, 0xe9))).toThrow(cause);
  expect(decode(declaring(label, 0xe9), { encoding: "latin1" }).source.text.at(-1)).toBe("é");
});
