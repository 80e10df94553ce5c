import type { Diagnostic, DiagnosticCode, Input, ParseOptions, Span } from "@confshift/core";
import { Report, textOf } from "@confshift/core/format";
import { checkedOptions, isAboutConverting, toSource } from "@confshift/core/internal";
import { NO_HEX_COLORS, startsWithHexColor } from "../syntax/color.js";
import { keymapNamed } from "../syntax/names.js";
import { scan } from "../syntax/scan.js";
import { followSources } from "../syntax/sources.js";
import { isStatement, type Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";
import { DEFAULT_CONTROL_KEYS } from "../vocabulary/keys.js";
import { acceptsRetired } from "../vocabulary/releases.js";
import { checkRequiredColumn, Layouts } from "./layouts.js";
import { reportNeedless } from "./needless.js";
import { badValue, type Problem, trap } from "./problem.js";
import { problemsInRelease, refuseBadVersion } from "./releases.js";
import { problemsOf } from "./statement.js";

/** These are warnings in a conversion, but errors in a check, because tig complains of them. */
const REJECTED_BY_TIG: readonly DiagnosticCode[] = ["tig-skipped-line", "tig-misspelled-line"];
/** Finding the nearest names is slow. A file with more unknown names than this has other faults than typos. */
const MOST_SUGGESTIONS = 200;

/** Remembers whether each Ctrl key was first bound in upper or lower case. tig complains if the other follows. */
class ControlKeys {
  private readonly bound: Map<string, { name: string; isNone: boolean }> = new Map();

  constructor() {
    for (const [keymap, letters] of DEFAULT_CONTROL_KEYS) {
      for (const letter of letters)
        this.bound.set(`${keymap} CTRL-${letter}`, { name: `Ctrl-${letter}`, isNone: false });
    }
  }

  see({ verb, keymap, name: key, value }: Statement): Problem | undefined {
    const name = verb === "bind" ? nameOfKey(key) : "";
    if (!name.includes("Ctrl-")) return undefined;
    const identity = `${keymapNamed(keymap)} ${name.replace(/Ctrl-[a-z](?![a-z])/gi, (stroke) => stroke.toUpperCase())}`;
    const earlier = this.bound.get(identity);
    this.bound.set(identity, { name: earlier?.name ?? name, isNone: value === "none" });
    if (!earlier || earlier.isNone || earlier.name === name) return undefined;
    const message = `keys with Ctrl ignore case, and tig complains that ${earlier.name} is bound already`;
    return { ...badValue(message, undefined, `write it as <${earlier.name}>`), part: "nameSpan" };
  }
}

function checkInline({ verb, inline }: Statement): Problem | undefined {
  const isHexColor = verb === "color" && startsWithHexColor(inline?.text);
  return isHexColor
    ? trap("what looks like a colour after this value is a comment", "valueSpan", undefined, NO_HEX_COLORS)
    : undefined;
}

function spanOfProblem(statement: Statement, { part, word }: Problem): Span | undefined {
  const span = statement[part] ?? statement.span;
  const at = span && word ? textOf(span).indexOf(word) : -1;
  return span && word && at >= 0 ? { ...span, start: span.start + at, end: span.start + at + word.length } : span;
}

export interface CheckOptions {
  /** The release of tig to check for, such as `"2.5.5"`; the newest that confshift knows by default. */
  tigVersion?: string;
}

/** Reports what tig would reject as errors, and what it would misread in silence as warnings. */
export function checkStatements(statements: readonly Statement[], report: Report, { tigVersion }: CheckOptions): void {
  if (statements.length === 0) return;
  const layouts = new Layouts();
  const controlKeys = new ControlKeys();
  let unknownNames = 0;
  for (const statement of statements) {
    const tooNew = tigVersion === undefined ? [] : problemsInRelease(statement, tigVersion);
    const problems = [
      ...problemsOf(statement).filter(({ form }) => !form || !acceptsRetired(form, tigVersion)),
      ...tooNew,
      controlKeys.see(statement),
      checkInline(statement),
      checkRequiredColumn(statement),
    ];
    if (!problems.some((problem) => problem?.part === "nameSpan")) problems.push(layouts.check(statement));
    if (tooNew.length === 0) layouts.see(statement);
    for (const problem of problems) {
      if (!problem) continue;
      const { code, severity, message, suggest } = problem;
      const suggests = code !== "tig-unknown-name" || ++unknownNames <= MOST_SUGGESTIONS;
      const suggestion = suggests ? suggest?.() : undefined;
      report.add({ code, severity, message, span: spanOfProblem(statement, problem), suggestion });
    }
  }
}

/** Grades what was found while reading as tig would, and puts each file's findings in the order of its lines. */
export function asFindings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = new Map<string | undefined, number>();
  for (const { span } of diagnostics) if (!files.has(span?.source.name)) files.set(span?.source.name, files.size);
  const rankOf = ({ span }: Diagnostic): number => files.get(span?.source.name) ?? 0;
  return diagnostics
    .filter((found) => !isAboutConverting(found))
    .map((found): Diagnostic => (REJECTED_BY_TIG.includes(found.code) ? { ...found, severity: "error" } : found))
    .sort((a, b) => rankOf(a) - rankOf(b) || (a.span?.start ?? 0) - (b.span?.start ?? 0));
}

/** Checks a tigrc against tig's vocabulary. With `includes`, the files that it sources are checked too. */
export function check(input: Input, given?: CheckOptions & Pick<ParseOptions, "includes" | "name">): Diagnostic[] {
  const report = new Report();
  report.attempt(() => {
    const { includes, name, tigVersion } = checkedOptions(given);
    refuseBadVersion(tigVersion);
    const source = toSource(input, report, name);
    const own = scan(source, report);
    const script = includes ? followSources(own, source, includes, report, { asTigDoes: true, tigVersion }) : own;
    const statements = script.filter(isStatement);
    checkStatements(statements, report, { tigVersion });
    reportNeedless(statements, tigVersion, report);
  });
  return asFindings(report.diagnostics);
}
