import type { FormatName } from "@confshift/convert";
import { Converter } from "./conversion/converter.js";
import type { JobResult, Output } from "./conversion/protocol.js";
import { Editor } from "./editor.js";
import { element } from "./elements.js";
import { EXAMPLES, OLD_TIGRC } from "./examples.js";
import { acceptDrops, download, openFile } from "./files.js";
import { listFindings } from "./finding-list.js";
import { addFormats } from "./format-menu.js";
import { FORMAT_TITLES } from "./format-titles.js";
import { counterpart, type Range, type Side } from "./links.js";
import { chosenOptions, clearWrap, setUpOptions } from "./options.js";
import { type Origin, OriginTracker } from "./origin.js";
import { type Notice, statusOf } from "./status.js";
import { showPreview } from "./theme-preview.js";

const OUTPUT_BUTTONS = ["swap", "copy", "download"] as const;

const fromMenu = element<HTMLSelectElement>("from");
const toMenu = element<HTMLSelectElement>("to");
const exampleMenu = element<HTMLSelectElement>("example");
const encodingMenu = element<HTMLSelectElement>("encoding");
const filePicker = element<HTMLInputElement>("file");
const status = element("status");

/** Undefined while a conversion is under way. */
let result: JobResult | undefined;
let notice: Notice | undefined;
/** The file that the Encoding menu reads again. The menu is shown only while there is one. */
let doubtfulFile: File | undefined;

const origins = new OriginTracker();
const converter = new Converter(show);
const input: Editor = new Editor(element("input"), {
  label: "Input",
  onEdit,
  onCursor: (cursor, line) => markCounterpart("input", cursor, line),
});
const output: Editor = new Editor(element("output"), {
  label: "Output",
  onCursor: (cursor, line) => markCounterpart("output", cursor, line),
});

function markCounterpart(side: Side, cursor: number, line: Range): void {
  const [here, there] = side === "input" ? [input, output] : [output, input];
  const links = result?.output?.links;
  here.showLinked(undefined);
  there.showLinked(links && counterpart(links, side, cursor, line));
}

function setResult(latest: JobResult | undefined): void {
  result = latest;
  // A button with the `disabled` attribute would lose the keyboard's focus each time that a conversion starts.
  for (const id of OUTPUT_BUTTONS) element(id).ariaDisabled = String(!latest?.output);
  element("upgrade").ariaDisabled = String(!latest?.upgrade);
  element("output").ariaBusy = String(!latest);
}

/** A blank output pane says why it is blank. */
function showFailure({ output: converted, findings }: JobResult): void {
  const error = converted ? undefined : findings.find(({ severity }) => severity === "error");
  const place = error?.range ? `${input.placeOf(error.range.from)} ` : "";
  Object.assign(element("failure"), {
    hidden: !error,
    textContent: error && `Not converted.\n${place}${error.message}`,
  });
}

function show(latest: JobResult): void {
  const { format, findings } = latest;
  setResult(latest);
  element("detected").textContent = format && !fromMenu.value ? `Detect: ${FORMAT_TITLES[format]}` : "Detect";
  input.highlightAs(format);
  input.underline(findings);
  output.text = latest.output?.text ?? "";
  output.highlightAs(latest.output?.format);
  showFailure(latest);
  status.textContent = statusOf(latest, notice);
  listFindings(element("diagnostics"), [...(notice?.findings ?? []), ...findings], input);
  element("upgrade").hidden = !latest.upgrade;
  element("encoding-choice").hidden = !doubtfulFile;
  showPreview(latest.preview);
}

function convert(): void {
  setResult(undefined);
  converter.request(() => {
    status.textContent = "Converting…";
    const { name, format } = origins.current;
    const from = (fromMenu.value as FormatName | "") || format;
    return { ...chosenOptions(), text: input.text, name, from, to: toMenu.value as FormatName };
  });
}

/** The example's name, the notice and the Encoding menu are about the old text, so they go when it changes. */
function forgetOldText(): void {
  exampleMenu.value = "";
  notice = undefined;
  doubtfulFile = undefined;
}

function onEdit(replacesText: boolean): void {
  if (replacesText) origins.onReplaced(input.text);
  forgetOldText();
  convert();
}

/** Puts a new text in the input. From goes back to Detect, so that it suits whatever is pasted next. */
function load(text: string, origin: Origin, to: string): void {
  input.text = text;
  origins.remember(input.text, origin);
  fromMenu.value = "";
  toMenu.value = to;
  forgetOldText();
  convert();
}

function loadExample(name: string): void {
  const example = EXAMPLES[name as FormatName];
  const { text, to } = example ?? OLD_TIGRC;
  load(text, example ? { format: name as FormatName } : {}, to);
  exampleMenu.value = name;
}

async function loadFile(file: File, encoding?: string): Promise<void> {
  const { text, findings, hasDoubtfulEncoding } = await openFile(file, encoding);
  if (text === undefined) convert();
  else load(text, { name: file.name }, toMenu.value);
  notice = { headline: text === undefined ? `${file.name} was not opened.` : `Opened ${file.name}.`, findings };
  doubtfulFile = hasDoubtfulEncoding || encoding ? file : undefined;
  encodingMenu.value = encoding ?? "";
}

function upgrade(): void {
  if (!result?.upgrade) return;
  const { text, findings } = result.upgrade;
  origins.remember(input.text, origins.current);
  if (text !== undefined) input.text = text;
  forgetOldText();
  notice = { headline: text === undefined ? "Not upgraded." : "Upgraded the input.", findings };
  // The button is about to disappear, and in the editor the upgrade can be undone.
  input.focus();
  convert();
}

function swap({ text, format }: Output): void {
  clearWrap();
  load(text, { format }, result?.format ?? toMenu.value);
}

async function copy({ text }: Output): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = "Copied.";
  } catch {
    status.textContent = "The browser refused to copy. Select the output and copy it by hand.";
  }
}

function onOutputButton(id: (typeof OUTPUT_BUTTONS)[number], act: (output: Output) => unknown): void {
  element(id).addEventListener("click", () => result?.output && act(result.output));
}

for (const menu of [fromMenu, toMenu]) addFormats(menu);
addFormats(exampleMenu, EXAMPLES);
for (const menu of [fromMenu, toMenu]) menu.addEventListener("change", convert);
setUpOptions(convert);
exampleMenu.addEventListener("change", () => exampleMenu.value && loadExample(exampleMenu.value));

element("open").addEventListener("click", () => filePicker.click());
filePicker.addEventListener("change", async () => {
  if (filePicker.files?.[0]) await loadFile(filePicker.files[0]);
  filePicker.value = "";
});
acceptDrops(document.body, loadFile);
encodingMenu.addEventListener("change", () => doubtfulFile && loadFile(doubtfulFile, encodingMenu.value || undefined));

element("upgrade").addEventListener("click", upgrade);
onOutputButton("swap", swap);
onOutputButton("copy", copy);
onOutputButton("download", ({ text, extension }) => download(text, origins.current.name, extension));

load(EXAMPLES.tigrc.text, {}, EXAMPLES.tigrc.to);
