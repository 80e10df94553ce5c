import type { Likeness, Sample } from "@confshift/core/format";

/** `plain` is the reading of a file whose program is not known. */
export type DialectName =
  "python" | "php" | "systemd" | "desktop" | "editorconfig" | "mysql" | "npm" | "openssl" | "sysctl" | "plain";

type Signs = readonly (readonly [DialectName, RegExp])[];

/** Matched against a path in lower case with forward slashes. The first match counts. */
const NAMES: Signs = [
  [
    "python",
    /(?:^|\/)(?:setup\.cfg|\.?(?:tox|pytest|mypy|pip|alembic)\.ini|pip\.conf|\.(?:isort|bumpversion)\.cfg|\.?(?:flake8|coveragerc|pylintrc|pypirc|pycodestyle)|\.?aws\/(?:config|credentials))$/,
  ],
  [
    "php",
    /(?:^|[/.-])php(?:[\d._-][^/]*)?\.ini(?:[-.](?:development|production|dist)[^/]*)?$|(?:^|\/)(?:\.user\.ini|php-fpm\.conf|php[\d.]*(?:-fpm)?(?:\.d)?\/(?:.*\/)?(?:conf\.d|mods-available)\/[^/]+\.ini|php\.d\/[^/]+\.ini|(?:php-fpm|fpm\/pool)\.d\/[^/]+\.conf)$/,
  ],
  [
    "systemd",
    /\.(?:service|socket|timer|(?:auto)?mount|swap|target|path|slice|scope|network|netdev|link|nspawn|container)(?:\.d\/[^/]+\.conf)?$|(?:^|\/)systemd\/(?:[^/]+\.conf\.d\/)?[^/]+\.conf$/,
  ],
  ["desktop", /\.(?:desktop|directory)$|(?:^|[/-])mimeapps\.list$/],
  ["editorconfig", /\.editorconfig$/],
  ["openssl", /(?:^|\/)openssl[^/]*\.(?:cnf|conf|cfg)$/],
  ["mysql", /(?:^|[/._-])my(?:[._-][^/]*)?\.cnf$|(?:^|\/)my\.ini$|(?:mysql|mariadb|my\.cnf\.d).*\.cnf$/],
  ["npm", /(?:^|[/.])npmrc$/],
  ["sysctl", /(?:^|[/-])sysctl(?:\.d\/[^/]+)?\.conf$/],
  ["plain", /\.(?:ini|cfg|cnf)$|\.ini[-.](?:development|production|dist)$|(?:^|\/)(?:krb5|kdc)\.conf$/],
];

const SECTIONS: Signs = [
  ["systemd", /^\[(?:Unit|Service|Socket|Timer|Mount|Install|Match|NetDev|Network|Journal|Login|Resolve|Manager)\]/m],
  ["desktop", /^\[(?:Desktop Entry|Default Applications|Added Associations)\]/m],
  ["php", /^\[PHP\]/m],
  ["mysql", /^\[(?:mysql(?:d|d_safe|dump)|mariadbd?|client-server)\]/m],
  [
    "python",
    /^\[(?:tox|testenv(?::.*)?|flake8|mypy|tool:pytest|pytest|bdist_wheel|options\.\w+|coverage:\w+|MESSAGES CONTROL|profile [^"\]]+)\]|^(?:aws_access_key_id|install_requires) *=|^s3 *=\s*$/m,
  ],
  ["editorconfig", /^\[\*(?:\..+)?\]/m],
  ["openssl", /^\[ *(?:req|v3_ca|CA_default) *\]/m],
];

/** Matches the name of a file in any dialect. */
export function iniFileNames(): RegExp {
  return new RegExp(NAMES.map(([, names]) => names.source).join("|"), "i");
}

/** No name chooses `plain`: a file whose program is not known is read with warnings that `ini:plain` turns off. */
export function fileNamesOf(dialect: DialectName): RegExp {
  const names = NAMES.find(([name]) => name === dialect && name !== "plain")?.[1];
  return new RegExp(names?.source ?? "(?!)", "i");
}

/** The dialect that a file's name stands for, if it is that of a known program. */
export function dialectOfName(path: string): DialectName | undefined {
  const name = path.replaceAll("\\", "/").toLowerCase();
  const dialect = NAMES.find(([, names]) => names.test(name))?.[0];
  return dialect === "plain" ? undefined : dialect;
}

/** The dialect whose program has one of the sections in `text`. */
export function dialectOfContent(text: string): DialectName | undefined {
  return SECTIONS.find(([, sections]) => sections.test(text))?.[0];
}

/** Without a name, a file is in a dialect if its sections show that. Python's also serves for an unknown program that takes no quotes. */
export function likenessTo(name: DialectName, { text, lines }: Sample): Likeness | undefined {
  if (name !== "plain" && dialectOfContent(text) === name) return "own";
  // Python keeps quotes as text, so a file that has them around a value is hardly meant for it.
  const isVerbatim = /^\[/.test(lines.find((line) => line[0] !== ";") ?? "") && !/^[^=\n]*=[ \t]*["']/m.test(text);
  return name === "python" && isVerbatim && /[=:]/.test(text) ? "fallback" : undefined;
}

export function likenessToUnknown({ text }: Sample): Likeness | undefined {
  if (/^\[(?:Interface|Peer|libdefaults)\]/m.test(text)) return "own";
  if (/^[ \t]*;/m.test(text)) return "possible";
  return text.includes("=") ? "fallback" : undefined;
}
