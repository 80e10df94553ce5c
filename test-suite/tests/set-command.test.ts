import { expect, test } from "vitest";
import { home } from "./home.js";

test("set makes a file, and reads values from another and from standard input", () => {
  const { run, read } = home({ "key.pem": "one\ntwo\n" });
  run("confshift set new.yaml --create port 80 cert --value-file key.pem");
  run("echo secret | confshift set new.yaml token --value-file -");
  expect(read("new.yaml")).toBe("port: 80\ncert: |\n  one\n  two\ntoken: secret\n");
});

test("a path without its value is wrong usage, and changes nothing", () => {
  const { run, read } = home({ "a.yaml": "k: 1\n" });
  expect(run("confshift set a.yaml k 2 j=3")).toMatchObject({ status: 2, stderr: expect.stringContaining("j 3") });
  expect(read("a.yaml")).toBe("k: 1\n");
});

test("--in edits each file once, whatever its names, and get names each line's file", () => {
  const { run } = home({ "a.yaml": "l: [1]\n", "b.json": '{"l": []}' });
  const script =
    "ln -s a.yaml soft.yaml; ln b.json hard.json; confshift set 'l[]' 2 --in a.yaml ./a.yaml soft.yaml *.json";
  expect(run(`${script} && confshift get 'l[*]' --in a.yaml b.json; ls -A`)).toMatchObject({
    stdout: "a.yaml:1\na.yaml:2\nb.json:2\na.yaml\nb.json\nhard.json\nsoft.yaml\n",
    stderr: "",
  });
});

test("--in saves and shows nothing unless every edit succeeds", () => {
  const { run, read } = home({ "a.yaml": "k: 1\nj: 2\n", "b.yaml": "j: 2\n" });
  expect(run("confshift unset k --dry-run --in *.yaml; confshift unset k --in *.yaml")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^b.yaml:1:1: error: there is no key k.*none of the 2 files is changed\n$/s),
  });
  expect(read("a.yaml")).toBe("k: 1\nj: 2\n");
});

test("edits that name the same files in opposite orders wait for each other", () => {
  const { run } = home({ "a.yaml": "", "b.yaml": "" });
  const edits = "confshift set x 1 --in a.yaml b.yaml & confshift set z 1 --in b.yaml a.yaml & wait";
  expect(run(`${edits}; cat a.yaml b.yaml | sort`)).toMatchObject({ stdout: "x: 1\nx: 1\nz: 1\nz: 1\n", stderr: "" });
});

test("a word that names a file is a path only where the file has that key, or it is marked as one", () => {
  const { run, read } = home({ "a.yaml": "version: 1\n", version: "", notes: "" });
  expect(run("confshift set a.yaml notes x")).toMatchObject({ status: 2, stderr: expect.stringContaining("--in") });
  run("confshift set a.yaml version 2 .notes x");
  expect(read("a.yaml")).toBe("version: 2\nnotes: x\n");
});

test("a new file is no more open than the file of its value", () => {
  const { run } = home({ key: "secret\n" });
  const create =
    "confshift set a.yaml k --create --value-file key; confshift set b.yaml k --create --value-file - < key";
  expect(run(`umask 0; chmod 640 key; ${create}; ls -l a.yaml b.yaml | cut -c1-10`).stdout).toBe(
    "-rw-r-----\n-rw-r-----\n",
  );
});
