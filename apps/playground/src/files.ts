import { ConfigError, decode, LIMITS } from "@confshift/core";
import { toFinding } from "./findings.js";
import type { Finding } from "./protocol.js";

export interface OpenedFile {
  readonly name: string;
  /** Undefined where the bytes cannot be read as text. */
  readonly text?: string;
  readonly findings: readonly Finding[];
}

export async function openFile(file: File): Promise<OpenedFile> {
  const { name } = file;
  try {
    const { source, diagnostics } = decode(new Uint8Array(await file.slice(0, LIMITS.inputSize + 1).arrayBuffer()), {
      name,
    });
    return {
      name,
      text: source.text,
      findings: diagnostics.map((found) => toFinding({ ...found, suggestion: undefined })),
    };
  } catch (error) {
    const cause = error instanceof ConfigError ? error.message : `${name} cannot be read`;
    return { name, findings: [{ severity: "error", message: cause, start: 0, end: 0 }] };
  }
}

export function acceptDrops(area: HTMLElement, onFile: (file: File) => void): void {
  area.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    area.classList.add("dropping");
  });
  area.addEventListener("dragleave", () => area.classList.remove("dropping"));
  area.addEventListener("drop", (event) => {
    area.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}

export function download(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
