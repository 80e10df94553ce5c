import { createSource, LIMITS, toJS } from "@confshift/core";
import { allComments, childrenOf, isScalar, Report } from "@confshift/core/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CST, isCollection, Lexer, parseAllDocuments, visit } from "yaml";
import { yaml } from "./format.js";
import { quickEvents, thoroughEvents } from "./parse.js";
import { TreeBuilder } from "./tree-builder.js";

const RUNS = { seed: 20261219, numRuns: 500 };

// Valid texts in many layouts. A value is a function from the indentation of its lines to its text.

const comment = fc.constantFrom("", "", "", " # note", "  #", " # a: [b] # c");
const between = fc.constantFrom("", "", "", "", "\n", "# left\n", "        # far in\n", "  \n# after a gap\n\n");
const properties = fc.constantFrom("", "", "", "", "", "&a ", "!t ", "&b#c !t ", "!t &d ");
const word = fc.constantFrom(
  ...["x", "two words", "a#b", "-1", "0x1F", "1.50", "1e3", "~", "true", "no", "é☃😀", "http://h/p", "-x", "?x"],
  ...['""', '"a # b"', '"\\u00e9\\n\\""', "'it''s'", "'[#]'"],
);
const wrapped = fc
  .constantFrom(["one", "two"], ['"one', "", '# two"'], ["'one ", "two'"], ['"one\\', 'two"'])
  .map((lines) => (indent) => lines.join(`\n${indent}`));
const blockScalar = fc
  .tuple(
    fc.constantFrom("|", ">", "|-", ">-", "|+", ">+"),
    comment,
    fc.array(fc.constantFrom("text", "# kept", "", "  deeper", "key: value", "ends in a space "), { maxLength: 3 }),
  )
  .map(
    ([header, note, lines]) =>
      (indent) =>
        [header + note, ...["first", ...lines].map((line) => line && indent + line)].join("\n"),
  );

const { document } = fc.letrec((tie) => {
  const members = (member) => fc.array(member, { minLength: 1, maxLength: 3 });
  const keyed = (index, key) => key.replace("N", index);
  const key = fc.constantFrom("kN", "kN", "N", '"q N"', "'#N'", "long key N ");
  const inFlow = fc
    .tuple(
      properties,
      fc.oneof(
        { maxDepth: 2 },
        word.map((text) => () => text),
        tie("flow"),
      ),
    )
    .map(
      ([before, value]) =>
        (indent) =>
          before + value(indent),
    );
  const pair = (name, value, indent) => `${name}: ${value?.(indent) ?? ""}`;
  const flow = fc
    .tuple(
      fc.constantFrom("[]", "{}"),
      fc.array(fc.tuple(fc.option(key), fc.option(inFlow)), { maxLength: 3 }),
      fc.constantFrom(", ", ",", ",\n", ", # note\n", ",\n\n"),
      fc.boolean(),
    )
    .map(([[open, close], parts, comma, trails]) => (indent) => {
      const texts = parts.map(([name, value], index) =>
        name || open === "{" ? pair(keyed(index, name ?? "kN"), value, indent) : (value?.(indent) ?? "x"),
      );
      const separator = comma.endsWith("\n") ? comma + indent : comma;
      return open + texts.join(separator) + (trails && texts.length > 0 ? separator : "") + close;
    });
  const onLine = fc.oneof(
    word.map((text) => () => text),
    wrapped,
    flow,
    fc.constant(() => ""),
  );
  /** All that follows a colon or a dash, with its last line break. */
  const value = fc.oneof(
    { maxDepth: 3 },
    fc.tuple(properties, onLine, comment).map(
      ([before, text, note]) =>
        (indent) =>
          ` ${before}${text(indent)}${note}\n`,
    ),
    // The yaml package misreads a value that has a comment at a lower column between it and its key.
    fc.tuple(comment, fc.constantFrom("", "\n", `${" ".repeat(30)}# far in\n`), word).map(
      ([note, lines, text]) =>
        (indent) =>
          `${note}\n${lines}${indent}${text}\n`,
    ),
    fc.tuple(properties, blockScalar).map(
      ([before, text]) =>
        (indent) =>
          ` ${before}${text(indent)}\n#\n`,
    ),
    fc.tuple(properties, blockScalar).map(
      ([before, text]) =>
        (indent) =>
          ` ${before}${text(indent)}\n`,
    ),
    fc.tuple(properties, comment, tie("block")).map(
      ([before, note, block]) =>
        (indent) =>
          ` ${before}${note}\n${block(indent)}`,
    ),
  );
  const step = fc.constantFrom(" ", "  ", "    ");
  const map = fc.tuple(members(fc.tuple(between, key, value)), step).map(
    ([entries, unit]) =>
      (indent) =>
        entries
          .map(([lines, name, text], index) => `${lines}${indent}${keyed(index, name)}:${text(indent + unit)}`)
          .join(""),
  );
  const compact = fc.tuple(value, value).map(
    ([first, second]) =>
      (indent) =>
        ` a:${first(`${indent}  `)}${indent}b:${second(`${indent}  `)}`,
  );
  const list = members(fc.tuple(between, fc.oneof({ maxDepth: 2 }, value, compact))).map(
    (items) => (indent) => items.map(([lines, text]) => `${lines}${indent}-${text(`${indent}  `)}`).join(""),
  );
  const block = fc.oneof(map, list);
  return { flow, block, document: fc.tuple(block, between).map(([text, lines]) => text("") + lines) };
});

const texts = fc
  .tuple(
    fc.constantFrom("", "", "---\n", "# head\n---\n", "%YAML 1.2\n--- # note\n"),
    fc.array(document, { minLength: 1, maxLength: 2 }),
    fc.constantFrom("---\n", "...\n---\n", "---\n---\n"),
    fc.constantFrom("\n", "\n", "\r\n"),
  )
  .map(([opening, documents, marker, lineEnd]) => (opening + documents.join(marker)).replaceAll("\n", lineEnd));

/** Every line of comment in a document. */
function commentsIn({ head = [], root, tail = [] }) {
  const lines = [...head, ...allComments(root), ...tail].filter(Boolean);
  return [...new Set(lines.flatMap((line) => [line, ...(line.continuation ?? [])]))];
}

function treeOf(source, events) {
  return new TreeBuilder(source, events, new Report(), {}).build();
}

function quickTree(text) {
  const source = createSource(text);
  const events = quickEvents(source);
  expect(events).toBeInstanceOf(Array);
  return treeOf(source, events);
}

function rootsOf({ root }) {
  return root.stream ? root.items : [root];
}

/** The written scalars and the brackets, keys included, in the order of the text. */
function spansIn(node) {
  const inner =
    node.kind === "map"
      ? node.entries.flatMap(({ keySpan, value }) => [keySpan, ...spansIn(value)])
      : childrenOf(node).flatMap(spansIn);
  const hasBrackets = node.style?.inline && "[{".includes(node.span.source.text[node.span.start]);
  return isScalar(node) || hasBrackets ? [node.span, ...inner] : inner;
}

function rangesIn(composed, text) {
  const ranges = [];
  visit(composed, {
    Node(_, node) {
      const [start, end] = node.range;
      if (isCollection(node) && !(node.flow && "[{".includes(text[start]))) return;
      ranges.push([start, start + text.slice(start, end).trimEnd().length]);
    },
  });
  return ranges;
}

function commentOffsetsIn(text) {
  const offsets = [];
  let offset = 0;
  let previous = "";
  for (const token of new Lexer().lex(text)) {
    if (token.startsWith("#") && previous !== CST.SCALAR) offsets.push(offset);
    if (![CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token)) offset += token.length;
    previous = token;
  }
  return offsets;
}

describe("on generated texts, the quick path agrees with the yaml package", () => {
  test("on values", () => {
    const property = fc.property(texts, (text) => {
      const expected = parseAllDocuments(text).map((composed) => composed.toJS());
      expect(rootsOf(quickTree(text)).map(toJS)).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });

  test("on the spans of keys, scalars and brackets", () => {
    const property = fc.property(texts, (text) => {
      const found = rootsOf(quickTree(text)).flatMap(spansIn);
      const expected = parseAllDocuments(text).flatMap((composed) => rangesIn(composed, text));
      expect(found.map(({ start, end }) => [start, end])).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });

  test("on what is a comment, and keeps each once", () => {
    const property = fc.property(texts, (text) => {
      const found = commentsIn(quickTree(text)).map(({ span }) => span.start);
      expect(found.sort((left, right) => left - right)).toEqual(commentOffsetsIn(text));
    });
    fc.assert(property, RUNS);
  });

  test("on the whole tree, with each comment's place", () => {
    const property = fc.property(texts, (text) => {
      const source = createSource(text);
      expect(quickTree(text)).toEqual(treeOf(source, thoroughEvents(source)));
    });
    fc.assert(property, RUNS);
  });
});

test("generated texts keep their values and comments when they are written again", () => {
  const contentOf = (text) => {
    const { document } = yaml.parse(text);
    const comments = commentsIn(document).map((line) => line.text);
    return { data: toJS(document.root), comments: comments.sort() };
  };
  const property = fc.property(texts, (text) => {
    expect(contentOf(yaml.stringify(yaml.parse(text).document).text)).toEqual(contentOf(text));
  });
  fc.assert(property, RUNS);
});

describe("valid text that js-yaml rejects or misreads", () => {
  test.for([
    { name: "a closing bracket at its key's column", given: "a: [\n  1, # one\n]\nb: 2\n", expected: { a: [1], b: 2 } },
    { name: "a stray C1 character", given: "a: x\u0092y\n", expected: { a: "x\u0092y" } },
    { name: "an indented ---", given: " ---\n", expected: "---" },
    { name: "a byte-order mark before a later document", given: "a\n...\n\ufeff---\nb\n", expected: ["a", "b"] },
    { name: "an indentation indicator at the root", given: "--- |1\n  a\n", expected: " a\n" },
    { name: "an empty line after an escaped line break", given: 'a: "x\\\n\n  \\ y"\n', expected: { a: "x\n y" } },
  ])("$name is read", ({ given, expected }) => {
    expect(toJS(yaml.parse(given).document.root)).toEqual(expected);
  });

  test("the tag of a first key does not go to its map", () => {
    const [{ value }] = yaml.parse("a:\n  !!str &k b: c\n").document.root.entries;
    expect(value).toMatchObject({ entries: [{ key: "b" }] });
    expect(value.tag).toBeUndefined();
  });
});

describe("invalid text", () => {
  test.for([
    { name: "a map after a tag on its key's line", given: "a: !Sub b: c\n", cause: /nested mappings/ },
    { name: "a tab as indentation", given: "a:\n\tb: 1\n", cause: /tabs/ },
    { name: "an anchor that touches a bracket", given: "a: &x[1]\n", cause: /separated/ },
    { name: "a handle without a name", given: "a: !! x\n", cause: /no suffix/ },
    { name: "a key of over 1024 characters", given: `${"k".repeat(1025)}: 1\n`, cause: /1024/ },
    { name: "an unclosed quote", given: 'a: "x\n', cause: /closing "quote/ },
    { name: "a control character", given: "a: \x07\n", cause: /U\+0007/ },
    { name: "an alias without an anchor", given: "a: *x\n", cause: /no anchor/ },
    { name: "an alias inside its own anchor", given: "a: &x [*x]\n", cause: /inside/ },
    { name: "a directive without a document", given: "%YAML 1.2\n", cause: /needs a document/ },
  ])("$name is explained", ({ given, cause }) => {
    const { document, diagnostics } = yaml.parse(given);
    expect(document).toBeUndefined();
    expect(diagnostics[0]).toMatchObject({ code: "syntax", message: expect.stringMatching(cause) });
  });

  test("a flood of errors is cut short", () => {
    const { diagnostics } = yaml.parse('"a"'.repeat(300_000));
    expect(diagnostics[0]).toMatchObject({ code: "syntax", span: { start: 3 } });
    expect(diagnostics).toHaveLength(100);
  });

  const lines = (count) => Array.from({ length: count }, (_, index) => `key${index}: [a, b]\n`).join("");

  test("cutting a long text short to look for errors makes none", () => {
    expect(yaml.parse(`first: [\n]\n${lines(12_000)}`).diagnostics).toEqual([]);
  });

  test.for([
    { name: "far after a form that only js-yaml rejects", before: `first: [\n]\n${lines(3000)}` },
    { name: "after more than a megabyte", before: lines(70_000) },
  ])("an error $name is found on its line", ({ before }) => {
    const [{ code, span }] = yaml.parse(`${before}a: b: c\n${lines(3)}`).diagnostics;
    expect(code).toBe("syntax");
    expect(span.start - before.length).toBeOneOf([3, 4]);
  });
});

describe("the limit on tokens", () => {
  test("refuses a flood of values", () => {
    expect(yaml.parse(`[${"1,".repeat(LIMITS.values + 10)}]`).diagnostics).toMatchObject([{ code: "limit" }]);
  });

  test("does not count the commas inside a value", () => {
    const commas = "1,".repeat(LIMITS.values + 10);
    expect(yaml.parse(`a: |\n  ${commas}\n`).document.root.entries[0].value.text).toHaveLength(commas.length + 1);
  });
});
