import type { Format } from "@confshift/core";
import type { BaseFormatName, DialectFormatName } from "./list.js";
import { baseFormats, checkedPlugins } from "./registry.js";

const TEMPLATE_ENDING = /\.(?:j2|jinja2?|tpl|tmpl|gotmpl|erb|template)$/i;
const COPY_ENDING = /(?:~|\.(?:bak|orig|old|new|dist|example|sample|dpkg-\w+|ucf-\w+|pacnew|pacsave|rpmnew|rpmsave))$/i;

export function isTemplateName(path: string): boolean {
  return TEMPLATE_ENDING.test(path);
}

/** The name of the file that this one is a copy or a template of: `app.yaml` for `app.yaml.dpkg-dist`. */
export function originalName(path: string): string {
  return path.replace(TEMPLATE_ENDING, "").replace(COPY_ENDING, "");
}

function normalized(path: string): string {
  return typeof path === "string" ? path.replaceAll("\\", "/") : "";
}

/** The end of a name counts most: `tigrc.pom` is POM, and `gitconfig.yml` is YAML. */
function bestMatch(name: string, formats: readonly Format[]): Format | undefined {
  const ending = /\.([^.]*)$/.exec(name)?.[1]?.toLowerCase();
  const byExtension = formats.find(({ extension }) => extension === ending);
  if (byExtension) return byExtension;
  const starts = formats.map(({ fileNames }) => name.search(fileNames));
  return formats[starts.indexOf(Math.max(0, ...starts))];
}

export function formatByName(path: string, plugins: readonly Format[] | undefined): Format | undefined {
  const name = normalized(path);
  return bestMatch(name, checkedPlugins(plugins)) ?? bestMatch(name, baseFormats());
}

export function dialectByName(path: string, format: Format | undefined): Format | undefined {
  return format?.dialects?.().find(({ fileNames }) => normalized(path).search(fileNames) >= 0);
}

/** The format that a file's name stands for, if any. */
export function formatOfFile(path: string, plugins?: readonly Format[]): BaseFormatName | undefined {
  // `paths.map(formatOfFile)` passes an index.
  return formatByName(path, Array.isArray(plugins) ? plugins : undefined)?.name as BaseFormatName | undefined;
}

/** The dialect that a file's name stands for, if any: `ini:python` for setup.cfg. */
export function dialectOfFile(path: string, plugins?: readonly Format[]): DialectFormatName | undefined {
  const format = formatByName(path, Array.isArray(plugins) ? plugins : undefined);
  return dialectByName(path, format)?.name as DialectFormatName | undefined;
}
