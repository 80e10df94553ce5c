import { convert, type FormatName } from "@confshift/convert";
import { confshift, conversion, race } from "./measure.js";
import { sample, saved } from "./samples.js";
import { duration, type Table } from "./table.js";

const SIZE = 1e6;

/** Elements with text, as in a pom.xml, and one with attributes, as in a .csproj. */
function dependency(index: number): string {
  return `  <!-- Library ${index} -->
  <dependency>
    <groupId>org.example.group${index % 97}</groupId>
    <artifactId>library-${index}</artifactId>
    <version>1.${index % 30}.0</version>
    <reference include="Library.${index}" private="${index % 3 > 0}"/>
  </dependency>

`;
}

function xmlSample(): string {
  let text = "";
  for (let index = 0; text.length < SIZE; index++) text += dependency(index);
  return Buffer.from(`<dependencies>\n${text}</dependencies>\n`).toString();
}

/** The same number of bytes in XML and in YAML, each converted to JSON. */
export function xmlTable(folder: string): Table {
  const yaml = sample("yaml", SIZE * (SIZE / sample("yaml", SIZE).length));
  const texts: [FormatName, string][] = [
    ["xml", xmlSample()],
    ["yaml", yaml],
  ];
  const row = (what: string, runner: (from: FormatName, text: string) => () => unknown): string[] => {
    const [ofXml = 0, ofYaml = 0] = race(11, ...texts.map(([from, text]) => runner(from, text)));
    return [what, duration(ofXml), duration(ofYaml), (ofXml / ofYaml).toFixed(2)];
  };
  const rows = [
    row("the command", (from, text) => {
      const words = conversion(saved(folder, `sample.${from}`, text), from);
      return () => confshift(words);
    }),
    row("the library", (from, text) => () => convert(text, { from, to: "json" })),
  ];
  return { headings: ["1 MB to JSON", "XML", "YAML", "ratio"], rows };
}
