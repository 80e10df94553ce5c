// A run needs one command and a format or two, and seldom tig's rules. So each object that these files import is a script
// of its own, and the file gets a stub: a copy of the object's data, with functions that load the script when first called.
import { readFileSync, realpathSync } from "node:fs";
import { dirname } from "node:path";
import { parseAst } from "rolldown/parseAst";
import { bundle, exportsOf } from "./bundle.js";

const IMPORTERS = [
  "../../packages/convert/dist/list.js",
  "../../packages/convert/dist/tig-tree.js",
  "src/commands/index.ts",
].map((path) => realpathSync(path));

/** What a file imports: for each module, its spelling and the names that are taken from it. */
function importsOf(file) {
  return parseAst(readFileSync(file, "utf8"), { lang: "ts" })
    .body.filter(({ type, importKind }) => type === "ImportDeclaration" && importKind !== "type")
    .map(({ source, specifiers }) => ({
      file,
      module: source.value,
      names: specifiers.map(({ local }) => local.name),
    }));
}

function reexport({ module, names }) {
  return `export { ${names} } from "${module}";`;
}

/** Source code for a copy of `value`, which the expression `place` gives. */
function copyOf(value, place) {
  if (typeof value === "function") return `(...given) => ${place}(...given)`;
  if (value === undefined || value instanceof RegExp) return String(value);
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item, index) => copyOf(item, `${place}[${index}]`))}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new Error(`${place} is no plain data, and has no stub`);
  const fields = Object.entries(value).map(([key, field]) => [JSON.stringify(key), field]);
  return `{ ${fields.map(([key, field]) => `${key}: ${copyOf(field, `${place}[${key}]`)}`)} }`;
}

/** The objects among a file's imports, each with its stub. The functions that it imports are left as they are. */
async function membersOf(file) {
  const imports = importsOf(file);
  const [chunk] = await bundle({ members: { code: imports.map(reexport).join("\n"), folder: dirname(file) } });
  const values = exportsOf(chunk);
  return imports
    .filter(({ names }) => names.every((name) => typeof values[name] === "object"))
    .map((member) => {
      const [script] = member.names;
      const copies = member.names.map((name) => `export const ${name} = ${copyOf(values[name], `load().${name}`)};`);
      return {
        ...member,
        script,
        stub: `const load = () => launcher.loadScript("${script}.script");\n${copies.join("\n")}`,
      };
    });
}

/** Gives the members' entries, and the plug-in that puts stubs in their place. */
export async function lazyMembers(main) {
  const members = (await Promise.all(IMPORTERS.map(membersOf))).flat();
  // Since each entry needs the main one, all code that the main script shares with any of them stays in that script.
  const entryOf = (member) => ({
    code: `export * from ${JSON.stringify(main)};\n${reexport(member)}`,
    folder: dirname(member.file),
  });
  const idOf = ({ script }) => `\0member:${script}`;
  const plugin = {
    name: "lazy-members",
    resolveId(id, importer) {
      const member = members.find(({ file, module }) => file === importer && module === id);
      return member && idOf(member);
    },
    load: (id) => members.find((member) => idOf(member) === id)?.stub,
  };
  return { entries: Object.fromEntries(members.map((member) => [member.script, entryOf(member)])), plugin };
}
