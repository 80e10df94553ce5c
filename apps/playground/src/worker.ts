import { detectFormat, formats } from "@confshift/convert";
import { createSource, type Diagnostic } from "@confshift/core";
import { toFinding } from "./findings.js";
import { linkTrees } from "./links.js";
import type { Job, Outcome } from "./protocol.js";

const MOST_FINDINGS = 200;

function summarize(diagnostics: readonly Diagnostic[]): Pick<Outcome, "findings" | "total"> {
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  return { findings: errorsFirst.slice(0, MOST_FINDINGS).map(toFinding), total: diagnostics.length };
}

function run({ text, name, from, to, ...options }: Job): Outcome {
  if (!from && text.trim() === "") return summarize([]);
  const source = createSource(text, name);
  const { format, diagnostics } = from ? { format: from, diagnostics: [] } : detectFormat(source);
  if (!format) return summarize(diagnostics);
  const { document, diagnostics: ofReading } = formats[format].parse(source, options);
  if (!document) return { format, ...summarize(ofReading) };
  const { text: output, diagnostics: ofWriting } = formats[to].stringify(document, options);
  const written = output === undefined ? undefined : formats[to].parse(output).document;
  const links = written && linkTrees(document.root, written.root);
  return { format, output, links, ...summarize([...ofReading, ...ofWriting]) };
}

self.addEventListener("message", ({ data }: MessageEvent<Job>) => self.postMessage(run(data)));
