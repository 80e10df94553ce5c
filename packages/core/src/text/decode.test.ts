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
