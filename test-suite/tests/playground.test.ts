import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatNames } from "@confshift/convert";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeEach, expect, test } from "vitest";
import { sample } from "../src/benchmark/samples.js";
import { ROOT } from "../src/support/cli.js";
import { findProgram, need } from "../src/support/programs.js";

let server: PreviewServer;
let browser: Browser;
let page: Page;
const unwantedEvents: string[] = [];

const editor = (label) => page.getByRole("textbox", { name: label });
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
// A locator would soon look only twice a second.
const settled = () => page.waitForFunction(() => document.querySelector('#output[aria-busy="false"]') !== null);
const linked = (side) =>
  page
    .locator(`#${side} .linked`)
    .allTextContents()
    .then((parts) => parts.join(""));

async function status() {
  await settled();
  return page.textContent("#status");
}

async function findings() {
  await settled();
  return page.locator("#diagnostics li").allTextContents();
}

async function detected() {
  await settled();
  return page.textContent("#detected");
}

async function input() {
  return (await page.locator("#input .cm-line").allTextContents()).join("\n");
}

async function pasteOverAll(text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await editor("Input").press("Control+A");
  await page.keyboard.press("Control+V");
  await eventually(input).toBe(text);
}

async function drop(name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await editor("Input").dispatchEvent("drop", { dataTransfer });
  await eventually(input).toBe(text);
}

async function output() {
  await settled();
  return (await page.locator("#output .cm-line").allTextContents()).join("\n");
}

async function enter(text, to) {
  await page.selectOption("#to", to);
  await pasteOverAll(text);
  await settled();
}

/** All tests share one tab, since a new one takes longer than most of them. The page stores nothing between loads. */
async function openTab() {
  server = await preview({
    root: join(ROOT, "apps/playground"),
    preview: { host: "127.0.0.1", port: 0 },
    logLevel: "silent",
  });
  browser = await chromium.launch({ executablePath: findProgram("chromium") });
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.on("pageerror", (error) => unwantedEvents.push(error.message));
  page.on("console", (message) => unwantedEvents.push(message.text()));
}

function noteRequest(request) {
  if (!/^(?:blob|data):/.test(request.url())) unwantedEvents.push(request.url());
}

beforeEach(async (context) => {
  need(context, "chromium");
  if (!page) await openTab();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ colorScheme: "light" });
  await page.goto(server.resolvedUrls.local[0]);
  await settled();
  page.on("request", noteRequest);
});

afterEach(() => {
  page?.off("request", noteRequest);
  expect(unwantedEvents.splice(0), "requests after loading, script errors and console messages").toEqual([]);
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

test("offers every format and dialect, each with an example that converts and is highlighted", async () => {
  for (const menu of ["#from", "#to"]) {
    const offered = await page.$$eval(`${menu} option`, (options) => options.map(({ value }) => value));
    expect(offered.filter(Boolean).sort()).toEqual(formatNames().sort());
  }
  for (const format of formatNames()) {
    await page.selectOption("#example", format);
    expect(await output(), format).not.toBe("");
    expect(await page.locator("#input .token-key").count(), format).toBeGreaterThan(0);
    expect(await page.locator("#output .token-key").count(), format).toBeGreaterThan(0);
  }
});

test("highlights whole numbers in the examples", async () => {
  const literals = () => page.locator("#input .token-literal").allTextContents();
  await page.selectOption("#example", "toml");
  await eventually(literals).toEqual(["2031-04-05", "0xFF00"]);
  await page.selectOption("#example", "pom");
  await eventually(literals).toEqual(["80", "443"]);
});

test("neither an example nor a swap pins the format of what is pasted next", async () => {
  await page.selectOption("#example", "toml");
  expect([await detected(), await page.inputValue("#from")]).toEqual(["Detect: TOML", ""]);
  await pasteOverAll("set tab-size = 4");
  expect(await detected()).toBe("Detect: tigrc");
  await press("Swap");
  expect(await detected()).toBe("Detect: JSONC");
  await pasteOverAll("hosts:\n- alpha");
  expect(await detected()).toBe("Detect: YAML");
});

test("a format that the user chose stays for what is pasted next", async () => {
  await page.selectOption("#from", "json");
  await pasteOverAll("set tab-size = 4");
  expect(await status()).toMatch(/^Not converted/);
});

test("a dropped file's name chooses the dialect, through edits, until the text is replaced", async () => {
  await page.selectOption("#to", "json");
  await drop("php.ini", "[limits]\nmemory = 128M ; Each\n");
  expect(await detected()).toBe("Detect: PHP's INI");
  await editor("Input").press("Control+End");
  await page.keyboard.type("a = 1");
  expect(JSON.parse(await output())).toEqual({ limits: { memory: "128M", a: 1 } });
  expect(await detected()).toBe("Detect: PHP's INI");
  await pasteOverAll('{"a": 1}');
  expect(await detected()).toBe("Detect: JSON");
});

test("checks tig's settings, and does not claim that nothing is lost", async () => {
  await enter("set tab-sze = 4\ncolor cursor blurple green", "pom");
  expect(await status()).toBe("Converted, but the check found 2 errors.");
  expect(await findings()).toEqual([
    '1:5 error unknown option "tab-sze" (did you mean tab-size?)',
    expect.stringContaining('2:14 error unknown colour "blurple"'),
  ]);
  expect(await page.locator("#input .cm-lintRange-error").allTextContents()).toEqual(["tab-sze", "blurple"]);
  expect(await page.isVisible("#upgrade")).toBe(false);
});

test("upgrades in one click, says what changed, and undoes it", async () => {
  const old = "[tig]\n# Dates\nshow-date = relative\n";
  await drop("tig.pom", old);
  expect(await findings()).toEqual([expect.stringContaining("“Upgrade” rewrites it")]);
  await press("Upgrade");
  expect(await input()).toContain("# Dates\nmain-view-date = relative\n");
  expect(await status()).toBe("Upgraded the input. Converted with no loss.");
  expect(await findings()).toEqual([expect.stringMatching(/^note .*show-date.*rewritten as/)]);
  expect(await page.isVisible("#upgrade")).toBe(false);
  await page.keyboard.press("Control+Z");
  expect([await input(), await detected(), await page.isVisible("#upgrade")]).toEqual([old, "Detect: POM", true]);
});

test("previews the theme while the input has tig's settings", async () => {
  await enter("color cursor 16 208 bold", "pom");
  const look = await page.getByText("The line under the cursor").evaluate((cell) => {
    const { color, backgroundColor, fontWeight } = getComputedStyle(cell);
    return [color, backgroundColor, fontWeight];
  });
  expect(look).toEqual(["rgb(0, 0, 0)", "rgb(255, 135, 0)", "700"]);
  expect(await page.getByRole("img", { name: /^tig's (main|diff) view$/ }).count()).toBe(2);
  await enter('{"a": 1}', "pom");
  expect(await page.isVisible("#preview")).toBe(false);
});

test.each([
  {
    name: "Loss",
    given: '{"a": 1, "b": null}',
    to: "toml",
    advice: "“Loss: Lossy”",
    follow: () => page.getByLabel("Loss").selectOption("Lossy"),
    expected: "a = 1\n",
  },
  {
    name: "YAML version",
    given: "debug: yes",
    to: "toml",
    advice: "“YAML version: 1.1”",
    follow: () => page.getByLabel("YAML version").selectOption("1.1"),
    expected: "debug = true\n",
  },
  {
    name: "Stream",
    given: '{"a": 1}\n{"a": 2}',
    from: "json",
    to: "yaml",
    advice: "“Stream”",
    follow: () => page.getByLabel("Stream").check(),
    expected: "a: 1\n---\na: 2\n",
  },
  {
    name: "Wrap in",
    given: "[80, 443]",
    from: "json",
    to: "toml",
    advice: "“Wrap in: NAME”",
    follow: () => page.getByLabel("Wrap in").fill("ports"),
    expected: "ports = [80, 443]\n",
  },
])("advice names the control $name, which does what it says", async ({ given, from, to, advice, follow, expected }) => {
  await page.selectOption("#from", from ?? "");
  await enter(given, to);
  expect(await findings()).toEqual([expect.stringContaining(advice)]);
  await follow();
  expect(await output()).toBe(expected);
});

test("says what POM is, and what each option does", async () => {
  expect(await page.innerText("header")).toMatch(/POM is pommicket's language.*not Maven's/);
  const controls = await page.locator("#options :is(select, input)").all();
  expect(controls).toHaveLength(6);
  for (const control of controls) {
    const help = page.locator(`#${await control.getAttribute("aria-describedby")}`);
    expect([await help.isVisible(), await help.innerText()]).toEqual([true, expect.stringMatching(/\w+ .+\.$/)]);
  }
  await page.selectOption("#loss", "strict");
  expect(await page.innerText("#loss-help")).toBe("Stops at any loss, even of a comment.");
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
  await eventually(() => linked("output")).toBe("Ctrl-f = move-page-down");
  await editor("Output").focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.press("ArrowUp");
  await eventually(() => linked("input")).toBe("author    213   default");
});

test("a file is opened or dropped, in any encoding, and the result copied or downloaded", async () => {
  await page.setInputFiles("#file", {
    name: "app.ini",
    mimeType: "text/plain",
    buffer: Buffer.from("\ufeffname = é\r\n", "utf16le"),
  });
  await eventually(output).toBe("name = é\n");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    "app.pom",
    "name = é\n",
  ]);

  await drop("b.yaml", "k: 1");
  await eventually(output).toBe("k = 1\n");
  await press("Copy");
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("k = 1\n");
});

test.each([
  {
    name: "was guessed wrongly",
    bytes: [0x50, 0x6f, 0xe8, 0x65, 0x74],
    before: "Opened app.ini. Converted.",
    encoding: "Windows-1250",
    expected: "name = Počet\n",
  },
  {
    name: "cannot be guessed",
    bytes: [0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2],
    before: "app.ini was not opened.",
    encoding: "Windows-1251",
    expected: "name = Привет\n",
  },
])(
  "a file whose encoding $name is read again in the one that is chosen",
  async ({ bytes, before, encoding, expected }) => {
    const buffer = Buffer.from([...Buffer.from("name = "), ...bytes]);
    await page.setInputFiles("#file", { name: "app.ini", mimeType: "text/plain", buffer });
    await eventually(status).toBe(before);
    expect(await findings()).toEqual([expect.stringContaining("name the encoding with “Encoding”")]);
    await page.getByLabel("Encoding").selectOption(encoding);
    await eventually(output).toBe(expected);
    expect(await status()).toBe("Opened app.ini. Converted with no loss.");
  },
);

test("config text is never HTML", async () => {
  await enter('{"<img src=x onerror=alert(1)>": null}', "toml");
  expect(await page.textContent("#diagnostics")).toContain("<img src=x");
  await drop("<img src=x>.tigrc", "set show-date = <img/src=x>\ncolor <img/src=x> red blue");
  expect(await status()).toContain("Opened <img src=x>.tigrc");
  await press("Upgrade");
  expect((await findings())[0]).toContain("<img/src=x>");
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
  await page.selectOption("#example", "old-tigrc");
  await settled();
  const options = ["types", "loss", "yaml-version", "hints", "stream", "wrap"];
  const panes = ["from", "example", "open", "Input", "to", "swap", "copy", "download", "Output", "views"];
  const expected = [...options, ...panes, "upgrade", "finding"];
  await page.getByRole("link").focus();
  const reached = [];
  while (reached.length < expected.length) {
    await page.keyboard.press("Tab");
    const focused = page.locator(":focus");
    reached.push(await focused.evaluate(({ id, ariaLabel, className }) => id || ariaLabel || className));
  }
  expect(reached).toEqual(expected);
});

test("at 390 pixels the errors stand below the input, and cover no output", async () => {
  const isUncovered = (locator) =>
    locator.evaluate((shown) => {
      const { left, top, bottom } = shown.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) => shown.contains(document.elementFromPoint(left + 4, y)));
    });
  const shownOf = (selector) =>
    page
      .locator(selector)
      .all()
      .then((all) => Promise.all(all.map(isUncovered)));
  await page.setViewportSize({ width: 390, height: 664 });
  await page.locator("#options-toggle").waitFor();
  await enter("set tab-sze = 4\ncolor cursor blurple green", "pom");
  expect(await shownOf("#input .cm-line, #status, .finding")).toEqual([true, true, true, true, true]);
  await page.locator("#output").scrollIntoViewIfNeeded();
  expect(await shownOf("#output .cm-line")).not.toContain(false);
  await press(/^2:14 error/);
  await eventually(() => isUncovered(page.locator("#input .cm-line").last())).toBe(true);
  await page.getByText("Options").click();
  expect(await page.isVisible("#loss-help")).toBe(true);
});

test("a failed conversion shows its reason in the place of the output", async () => {
  await enter('{"proxy": null}', "toml");
  expect(await page.innerText("#failure")).toMatch(/^Not converted.\n1:11 proxy: TOML has no null/);
  await page.selectOption("#to", "yaml");
  await eventually(() => page.isVisible("#failure")).toBe(false);
});

test("fits a narrow screen, and follows the dark setting", async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.setViewportSize({ width: 340, height: 700 });
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(await page.$eval("body", (main) => main.scrollWidth - main.clientWidth)).toBe(0);
  expect(await background()).not.toBe(light);
});
