import { formats } from "@confshift/convert";
import { conversion, observe } from "./measure.js";
import { FORMATS, savedSample } from "./samples.js";
import { duration, size, type Table } from "./table.js";

export function largeFilesTable(folder: string): Table {
  const rows = FORMATS.map((format) => {
    const words = conversion(savedSample(folder, format, 1e7), format);
    const { milliseconds, peakBytes, status } = observe(words, ["--max-old-space-size=512"]);
    return [formats[format].title, status === 0 ? duration(milliseconds) : "fails", size(peakBytes)];
  });
  return { headings: ["10 MB file", "time", "peak memory"], rows };
}
