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
