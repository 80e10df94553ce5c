import { expect, test } from "vitest";
import { createSource } from "../text/source.js";
import { formatDiagnostic } from "./render.js";
import { markAsSecret } from "./secrets.js";

/** The frame's line for a warning at the ^ in `marked`. */
function frameAt(marked, { isSecret, ...more } = {}) {
  const source = createSource(marked.replace("^", ""));
  if (isSecret) markAsSecret(source);
  const start = marked.indexOf("^");
  const span = { source, start, end: start + 1 };
  return formatDiagnostic({ code: "syntax", severity: "warning", message: "", span, ...more })
    .split("\n")[1]
    ?.replace(/^.*?\| /, "");
}

test.for([
  ["^db_password = hunter2 x", "db_password = *********"],
  ['{"apiKey": "a\\"b", ^"port": 1}', '{"apiKey": ******, "port": 1}'],
  ["- ^token: 'a', b", "- token: ******"],
  ["^//registry/:_authToken=abc", "//registry/:_authToken=***"],
  ["^PrivateKey = abc=", "PrivateKey = ****"],
  ["^requirepassword abc", "requirepassword ***"],
  ["^<password>abc</password>", "<password>**************"],
  ['^<add key="Secret" value="abc" />', '<add key="Secret" value=***** />'],
  ["^url = https://me:abc@host/", "url = https://me:***@host/"],
  ["^export ANY=abc", "export ANY=***"],
  ["secrets:\n  db:\n    ^user: abc\n", "    user: ***"],
  ["private_key: |\n  one\n  ^two==\n", "  *****"],
  ['password = """\none\n^two\n"""', "***"],
  ['key="-----BEGIN RSA PRIVATE KEY-----\nabc\n^def\n', "***"],
  ["- name: DB_PASSWORD\n  ^value: abc\n", "  value: ***"],
  ["- name: MODE\n  ^value: abc\n", "  value: abc"],
  ["data:\n  ^user: abc\nkind: Secret\n", "  user: ***"],
  ["kind: ConfigMap\ndata:\n  ^user: abc\n", "  user: abc"],
  ["password: a\n^port: 1", "port: 1"],
  ['password = "a"\n^port = 1', "port = 1"],
  ['{^"name": "DB_PASSWORD", "value": "abc"}', '{"name": "DB_PASSWORD", "value": *****}'],
  ["<name>db.password</name>\n^<value>abc</value>", "******************"],
  ["<password>\n^abc\n</password>", "***"],
  ["<password>\nabc\n</password>\n^<port>1</port>", "<port>1</port>"],
  ["^max_tokens: 1\r\n", "max_tokens: 1"],
  ["^passive: true", "passive: true"],
])("%j is shown as %j", ([marked, expected]) => {
  expect(frameAt(marked)).toBe(expected);
});

test("every value of a file of secrets is masked, on its further lines too", () => {
  expect(frameAt("^any = abc", { isSecret: true })).toBe("any = ***");
  expect(frameAt('a="one\n^two three"', { isSecret: true })).toBe("**********");
});

test("a value under a secret name in the path is masked", () => {
  expect(frameAt("- ^abc", { path: ["tokens", 0] })).toBe("*****");
});

test("what is said of a missing key or a whole file shows no line", () => {
  expect(frameAt("^a = 1\nb = 2", { code: "key-not-found" })).toBeUndefined();
  expect(frameAt("a = 1\n^b = 2", { frameless: true })).toBeUndefined();
});
