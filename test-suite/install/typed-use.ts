// Compiled against the packed libraries, and never run.
import { convert, type Diagnostic } from "@confshift/convert";
import { editFile, parseFile } from "@confshift/convert/node";
import { parse as parseIni } from "@confshift/ini";
import { ConfigError, type Data, type Edit, edit, parse, stringify } from "@confshift/toml";

interface Config {
  port: number;
  hosts?: readonly string[];
}

const bytes = new Uint8Array();
const edits: Edit[] = [{ type: "remove", path: ["hosts", 0], ifPresent: true }];

export const named: Config = parse<Config>("", { name: "app.toml" });
export const asserted: Config = parse(bytes) as Config;
export const fromIni: Config = parseIni<Config>("");
export const fromFile: Config = parseFile<Config>(new URL("app.conf", import.meta.url), { from: "ini" });
export const plain: Data = parse("");
export const inferred: Data = null as ReturnType<typeof parse>;
export const written: string = stringify(named, { indent: "\t" });
export const edited: string[] = [edit("", edits), edit(bytes, { edits, loss: "strict" }), edit("", "port", 1)];
export const changed: boolean = editFile("app.toml", { edits, create: true });
export const found: Diagnostic[] = convert(bytes, { name: "app.toml", to: "json" }).diagnostics;
export const line: number | undefined = new ConfigError(found).line;

// @ts-expect-error Without a type argument, the data may be anything that a file can hold.
parse("").port;
// @ts-expect-error A number is no input.
parse(7);
// @ts-expect-error A set needs a value.
edit("", [{ type: "set", path: "port" }]);
// @ts-expect-error A batch takes its options in one object with the edits.
edit("", edits, { loss: "strict" });
// @ts-expect-error There is no such format.
parseFile("app.conf", { from: "hcl" });
// YAML's own option comes with the functions that may read YAML.
convert(bytes, { to: "json", yamlVersion: "1.1" });
parseFile("app.yaml", { yamlVersion: "1.1" });
// @ts-expect-error There is no such version.
convert(bytes, { to: "json", yamlVersion: "1.3" });
