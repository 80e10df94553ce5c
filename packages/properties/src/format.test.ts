import { describe, expect, test } from "vitest";
import { parse, properties, stringify } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

describe("reading", () => {
  test.for([
    { name: "each separator", given: lines("a=1", "b : 2", "c 3", "d"), data: { a: 1, b: 2, c: 3, d: "" } },
    { name: "dots do not nest", given: "db.host=x", data: { "db.host": "x" } },
    { name: "escapes in a key and a value", given: "a\\ b\\:=\\u00e9\\t\\q", data: { "a b:": "é\tq" } },
    {
      name: "continued lines",
      given: lines("a=one, \\", "   # two", "b=C:\\\\", "c=3"),
      data: { a: "one, # two", b: "C:\\", c: 3 },
    },
    { name: "a comment does not continue", given: lines("! one \\", "a=1"), data: { a: 1 } },
    { name: "quotes and last spaces are text", given: 'a="x" ', data: { a: '"x" ' } },
    { name: "mixed line ends", given: "a=1\rb=2\r\nc=3\n", data: { a: 1, b: 2, c: 3 } },
  ])("$name", ({ given, data }) => {
    expect(parse(given)).toEqual(data);
  });

  test("a broken \\u escape is an error on its line", () => {
    expect(() => parse(lines("a=1", "dir=C:\\users"), { name: "x.properties" })).toThrow(
      /^x.properties:2:5: \\u needs four/,
    );
  });
});

describe("writing", () => {
  test("a file is written again as it was", () => {
    const text = lines("! Head", "", "# Why", "a=one, \\", "  two", "b=é");
    expect(properties.stringify(properties.parse(text).document).text).toBe(text);
  });

  test("a nested tree gets dotted keys, and text is escaped", () => {
    expect(stringify({ db: { hosts: [" é\n"], "#x y": "a=b" } })).toBe(
      lines("db.hosts[0]=\\ \\u00e9\\n", "db.#x\\ y=a=b"),
    );
  });

  test("nesting is a loss that strict refuses", () => {
    expect(() => stringify({ db: { host: "x" } }, { loss: "strict" })).toThrow(/key db.host/);
  });
});

test("letters of a Latin-1 file are written as escapes", () => {
  const { document } = properties.parse(Uint8Array.from("a=café crème\n", (letter) => letter.charCodeAt(0)));
  expect(properties.stringify(document).text).toBe("a=caf\\u00e9 cr\\u00e8me\n");
});
