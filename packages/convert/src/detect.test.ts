import { createSource } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { convert, detectFormat, dialectOfFile, formatOfFile, set } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

test.for([
  { path: "/h/.tigrc", format: "tigrc" },
  { path: ".config/tig/config", format: "tigrc" },
  { path: "C:\\repo\\.git\\config", format: "gitconfig" },
  { path: ".gitmodules", format: "gitconfig" },
  { path: ".gitconfig.local", format: "gitconfig" },
  { path: "gitconfig.YML", format: "yaml" },
  { path: "tigrc.gitconfig", format: "gitconfig" },
  { path: "app.ini", format: "ini" },
  { path: "dummy.cnf", format: "ini" },
  { path: ".npmrc", format: "ini", dialect: "ini:npm" },
  { path: "/h/.aws/credentials", format: "ini", dialect: "ini:python" },
  { path: ".flake8", format: "ini", dialect: "ini:python" },
  { path: "php.ini-production", format: "ini", dialect: "ini:php" },
  { path: "/etc/php/8.2/cli/conf.d/20-gd.ini", format: "ini", dialect: "ini:php" },
  { path: "web.service.d/override.conf", format: "ini", dialect: "ini:systemd" },
  { path: "/etc/mysql/mariadb.conf.d/50-server.cnf", format: "ini", dialect: "ini:mysql" },
  { path: "/etc/sysctl.conf", format: "ini", dialect: "ini:sysctl" },
  { path: ".env", format: "env" },
  { path: "app/.env.production.local", format: "env" },
  { path: ".env.json", format: "json" },
  { path: "app.properties", format: "properties" },
  { path: ".env.js" },
  { path: "pom.xml", format: "xml" },
])("the name $path", ({ path, format, dialect }) => {
  expect([formatOfFile(path), dialectOfFile(path)]).toEqual([format, dialect]);
});

describe("content", () => {
  test.for([
    { name: "JSON with a comment", given: '{"a": 1} // c', format: "json" },
    { name: "JSON on each line", given: lines('{"a": 1}', '{"a": 2}'), format: "jsonl" },
    { name: "tig's commands", given: lines("# c", "set mouse = yes", "bind main x quit"), format: "tigrc" },
    { name: "tmux's commands", given: lines("set -g mouse on", "bind r source-file x", "bind -n M-h next") },
    { name: "a quoted subsection", given: lines('[remote "up"]', "url = x"), format: "gitconfig" },
    { name: "git's sections", given: lines("[user]", "name = A B"), format: "gitconfig" },
    { name: "other sections", given: lines("[server]", "name = A B"), format: "pom" },
    { name: "a unit", given: lines("[Unit]", "Description=A B"), format: "ini", dialect: "ini:systemd" },
    { name: "a desktop entry", given: lines("[Desktop Entry]", "Name=A"), format: "ini", dialect: "ini:desktop" },
    { name: "colons under a header", given: lines("[s]", "name: demo"), format: "ini", dialect: "ini:python" },
    { name: "YAML", given: lines("a:", "  - 1"), format: "yaml" },
    { name: "a quoted string", given: 'a = "x"', format: "toml" },
    {
      name: "a Cargo.toml",
      given: lines("[package]", 'name = "x"', "[dependencies]", 'a = { version = "1" }'),
      format: "toml",
    },
    { name: "bare words", given: "a = two words", format: "pom" },
    { name: "a semicolon comment", given: lines("; c", "my key = 1"), format: "ini" },
    { name: "names in capitals", given: lines('A="x"', "B=y # c"), format: "env" },
    { name: "continued dotted keys", given: lines("! c", "a.b=one,\\", "  two"), format: "properties" },
  ])("$name", ({ given, format, dialect }) => {
    const found = detectFormat(given);
    expect([found.format, found.dialect]).toEqual([format, dialect]);
  });

  test("that two formats read differently names both", () => {
    expect(detectFormat("a = 1 # c").diagnostics[0].message).toBe(
      "this could be TOML or POM, which read a differently",
    );
  });

  test.for([
    { name: "TOML with a bare version", given: lines("[package]", 'name = "x"', "version = 1.0.0"), format: "toml" },
    { name: "TOML with an open string", given: lines('a = "x"', 'b = "y'), format: "toml" },
    { name: "YAML with a bad indent", given: lines("a:", "  b: 1", " c: x=1"), format: "yaml" },
  ])("$name gets its own syntax error", ({ given, format }) => {
    expect(detectFormat(given).format).toBe(format);
    expect(convert(given, { to: "json" }).diagnostics[0].code).toBe("syntax");
  });
});

describe("an edit of a file whose format is a guess", () => {
  const setIn = (given, path, value, options) => set(createSource(given, "app.conf"), path, value, options);

  test.for([
    { name: "a number", given: lines("[s]", "a = 1"), path: "s.a", value: "2", result: lines("[s]", "a = 2") },
    { name: "a word for a word", given: lines("a = old"), path: "a", value: "new", result: lines("a = new") },
    {
      name: "one of WireGuard's peers",
      given: lines("[Peer]", "PublicKey = a", "[Peer]", "PublicKey = b"),
      path: "Peer[1].PublicKey",
      value: "c",
      result: lines("[Peer]", "PublicKey = a", "[Peer]", "PublicKey = c"),
    },
  ])("is made where all formats agree: $name", ({ given, path, value, result }) => {
    expect(setIn(given, path, value).source?.text).toBe(result);
  });

  test.for([
    { name: "a string that TOML would quote", given: lines("[s]", "a = 1"), path: "s.b", value: "word" },
    { name: "a semicolon that INI would quote", given: lines("[s]", "a = old"), path: "s.a", value: "x;y" },
    { name: "words that .env would quote", given: lines("A=1"), path: "A", value: "two words" },
  ])("is refused where they differ: $name", ({ given, path, value }) => {
    expect(setIn(given, path, value)).toMatchObject({
      source: undefined,
      diagnostics: [{ code: "edit-refused", suggestion: expect.stringContaining("`from: ") }],
    });
    expect(setIn(given, path, value, { from: "pom" }).source?.text).toContain(value);
  });
});
