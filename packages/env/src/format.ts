import type { Format, ScalarNode } from "@confshift/core";
import { defineFormat, type FormatDefinition, safeKindOf, scalarNode, textOf } from "@confshift/core/format";
import { type Dialect, type FlatStyle, flatDefinition, type Grammar, splitAtCommas } from "@confshift/flat/internal";
import { USUAL_PROGRAMS } from "./agreement.js";
import { doubtsName, envFileNames, fileNamesOf, likeness } from "./detection.js";
import { reviewedPlan, withCommentsApart } from "./edit.js";
import { grammar } from "./grammar.js";
import { flatKey, join, split } from "./keys.js";
import type { Program } from "./program.js";
import { docker } from "./programs/docker.js";
import { reviewed } from "./review.js";
import { scannerOf } from "./scan-dialect.js";
import { spellRemarked, spellText, unwritable } from "./spelling.js";

function grammarOf(program: Program): Grammar {
  const { name, title, names } = program;
  const isKey = (key: string): boolean => names.test(key);
  return { ...grammar, format: `env:${name}`, title: `.env for ${title}`, scan: scannerOf(program), isKey };
}

function dialectOf(program: Program | undefined): Dialect {
  const own = program ? grammarOf(program) : grammar;
  return {
    ...own,
    commentMarker: "#",
    inlineComments: program !== docker,
    separator: "=",
    separatorIsFixed: true,
    flatKey: (path, value, isNested) => flatKey(path, value, isNested, own),
    spellValue: (text, _mustQuote, like) => spellText(text, program, like) ?? text,
    spellRemarked: (text, remark) => spellRemarked(text, remark, program),
    unwritable: (text) => unwritable(text, program),
    // Docker would keep quotes, and no program needs them to know that a value is text.
    needsStringHint: (_text, looksTyped) => looksTyped,
  };
}

/** A number that replaces a value in quotes gets those quotes. */
function readLiteral(text: string, like?: ScalarNode): ScalarNode | undefined {
  const kind = safeKindOf(text);
  const written = like?.span && textOf(like.span);
  const isQuoted = written !== undefined && /^["'`]/.test(written) && written !== like?.text;
  return like && kind !== "string" && !isQuoted ? scalarNode(kind, text) : undefined;
}

function definitionOf(program: Program | undefined): FormatDefinition {
  const dialect = dialectOf(program);
  const { format } = dialect;
  const literal: FlatStyle = { format, remark: "literal" };
  const definition = flatDefinition(dialect, {
    name: format,
    fileNames: program ? fileNamesOf(program.name) : envFileNames(),
    extension: "env",
    keySyntax: { split, join, item: String },
    traits: {
      ...(!program && { likeness, doubtsName }),
      holdsSecrets: true,
      readings: { list: splitAtCommas },
      readLiteral,
      readString: (text) => (/[$`~]/.test(text) ? scalarNode("string", text, undefined, literal) : undefined),
    },
  });
  return {
    ...definition,
    write(document, report, options) {
      const root = reviewed(document.root, [], { format, program, side: "to", report });
      return definition.write({ ...document, root }, report, options);
    },
    splice(given, report, options) {
      const plan = reviewedPlan(given, dialect, { format, program, side: "from", report });
      return withCommentsApart(definition.splice(plan, report, options), plan, program);
    },
  };
}

function define(): Format {
  const dialects = (): Format[] => [...USUAL_PROGRAMS, docker].map((program) => defineFormat(definitionOf(program)));
  return defineFormat({ ...definitionOf(undefined), dialects });
}

export const env: Format = /* @__PURE__ */ define();
