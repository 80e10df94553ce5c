import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createSource, encode } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { shell } from "../src/support/cli.js";
import { inFolder } from "../src/support/scratch.js";

describe("the CLI, on a file in a legacy encoding", () => {
  const savedAs = (encoding, text) => Buffer.from(encode({ ...createSource(text), encoding }));

  test.for([
    { encoding: "windows-1251", title: "Настройки подключения к серверу" },
    { encoding: "gbk", title: "这是服务器的配置文件，请不要修改" },
    { encoding: "shift_jis", title: "サーバーの表示設定" },
  ])("detects $encoding, and keeps it in an edit", ({ encoding, title }) => {
    const withPort = (port) => savedAs(encoding, `title = "${title}"\nport = ${port}\n`);
    inFolder({ "app.toml": withPort(80) }, (folder) => {
      const { status, stdout, stderr } = shell(
        folder,
        "confshift set app.toml port 81 && confshift get app.toml title",
      );
      expect({ status, stdout }).toEqual({ status: 0, stdout: `${title}\n` });
      expect(stderr).toContain("[guessed-encoding]");
      expect(readFileSync(join(folder, "app.toml"))).toEqual(withPort(81));
    });
  });

  test("refuses where it is not sure, and reads the file with --encoding", () => {
    inFolder({ "app.toml": savedAs("gbk", 'title = "中文"\n') }, (folder) => {
      const refused = shell(folder, "confshift get app.toml title");
      expect(refused).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringMatching(/1:10.*0xD6.*--encoding/s),
      });
      expect(shell(folder, "confshift get app.toml title --encoding gbk").stdout).toBe("中文\n");
    });
  });
});
