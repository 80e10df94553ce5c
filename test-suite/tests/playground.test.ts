import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeEach, expect, test } from "vitest";
import { sample } from "../src/benchmark/samples.js";
import { ROOT } from "../src/support/cli.js";
import { findProgram, need } from "../src/support/programs.js";

let server: PreviewServer;
let browser: Browser;
let page: Page;
let lateEvents: string[] = [];

const editor = (label) => page.getByRole("textbox", { name: label });
const press = (name) => page.getByRole("button", { name }).click();
const settled = () => page.locator('#output[aria-busy="false"]').waitFor();
const linked = (side) =>
  page
    .locator(`#${side} .linked`)
    .allTextContents()
    .then((parts) => parts.join(""));

async function output() {
  await settled();
  return (await page.locator("#output .cm-line").allTextContents()).join("\n");
}

async function enter(text, to) {
  await page.selectOption("#to", to);
  await editor("Input").fill(text);
  await expect.poll(() => page.locator("#input .cm-line").first().textContent()).toBe(text.split("\n")[0]);
  await settled();
}

beforeEach(async (context) => {
  need(context, "chromium");
  server ??= await preview({
    root: join(ROOT, "apps/playground"),
    preview: { host: "127.0.0.1", port: 0 },
    logLevel: "silent",
  });
  browser ??= await chromium.launch({ executablePath: findProgram("chromium") });
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  lateEvents = [];
  page.on("pageerror", (error) => lateEvents.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  await settled();
  page.on("request", (request) => /^(?:blob|data):/.test(request.url()) || lateEvents.push(request.url()));
});

afterEach(async () => {
  await page?.close();
  expect(lateEvents, "requests after loading, and script errors").toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test("opens on a tigrc that it detects, and swaps", async () => {
  expect(await output()).toContain("g/g = move-first-line");
  expect(await page.textContent("#detected")).toBe("Detect: tigrc");
  await press("Swap");
  expect(await output()).toMatch(/bind generic gg +move-first-line/);
});

test("every example converts, and is highlighted", async () => {
  for (const format of ["pom", "tigrc", "gitconfig", "json", "jsonc", "yaml", "toml", "ini"]) {
    await page.selectOption("#example", format);
    expect(await output(), format).not.toBe("");
    expect(await page.locator("#input .cm-line span").count(), format).toBeGreaterThan(0);
  }
});

test("a diagnostic is underlined and listed, a click goes there, and the options apply", async () => {
  await enter('{"a": 1,\n"b": null}', "toml");
  expect(await page.locator("#input .cm-lintRange-error").textContent()).toBe("null");
  await press(/^2:6 error b: /);
  expect(await page.evaluate(() => getSelection().anchorNode.parentElement.closest(".cm-line").textContent)).toBe(
    '"b": null}',
  );
  await page.selectOption("#loss", "lossy");
  expect(await output()).toBe("a = 1\n");
  await enter("a = yes", "json");
  await page.selectOption("#types", "full");
  expect(await output()).toContain('"a": true');
});

test("the cursor's setting is marked on the other side, by mouse and by keyboard", async () => {
  await page.locator("#input .cm-line", { hasText: "move-page-down" }).click();
  await expect.poll(() => linked("output")).toBe("Ctrl-f = move-page-down");
  await editor("Output").focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.press("ArrowUp");
  await expect.poll(() => linked("input")).toBe("tree.date cyan default");
});

test("a file is opened or dropped, in any encoding, and the result copied or downloaded", async () => {
  await page.setInputFiles("#file", {
    name: "app.ini",
    mimeType: "text/plain",
    buffer: Buffer.from("\ufeffname = é\r\n", "utf16le"),
  });
  await expect.poll(output).toBe("name = é\n");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    "app.pom",
    "name = é\n",
  ]);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["k: 1"], "b.yaml"));
    return transfer;
  });
  await editor("Input").dispatchEvent("drop", { dataTransfer });
  await expect.poll(output).toBe("k = 1\n");
  await press("Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("k = 1\n");
});

test("config text is never HTML", async () => {
  await enter('{"<img src=x onerror=alert(1)>": null}', "toml");
  expect(await page.textContent("#diagnostics")).toContain("<img src=x");
  expect(await page.locator("img[src]").count()).toBe(0);
});

test("the page goes on drawing while it converts a paste of 1 MB", async () => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), sample("yaml", 1e6));
  await editor("Input").focus();
  await page.keyboard.press("Control+A");
  const framesWhileConverting = page.evaluate(
    () =>
      new Promise((resolve) => {
        let frames = 0;
        const tick = () => {
          if (document.getElementById("status").textContent === "Converting…") frames++;
          else if (frames > 0) return resolve(frames);
          requestAnimationFrame(tick);
        };
        tick();
      }),
  );
  await page.keyboard.press("Control+V");
  expect(await framesWhileConverting).toBeGreaterThan(2);
  expect(await output()).toContain("[service-0]");
});

test("Tab reaches every control, and passes through the editors", async () => {
  const reached = [];
  for (let count = 0; count < 12; count++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel));
  }
  expect(reached).toEqual([
    "types",
    "loss",
    "hints",
    "from",
    "example",
    "open",
    "Input",
    "to",
    "swap",
    "copy",
    "download",
    "Output",
  ]);
});

test("fits a narrow screen, and follows the dark setting", async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.setViewportSize({ width: 340, height: 700 });
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(await background()).not.toBe(light);
});
