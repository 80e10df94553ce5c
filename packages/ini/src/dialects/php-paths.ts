import { type Entry, formatPath, type Node, type Path } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { childAt, descend, respellPath } from "@confshift/core/internal";
import { leadingKeys } from "../paths.js";
import type { Caution, NewValue } from "../review.js";

/** How the names of php-fpm's settings start, those of `[global]` and those of a pool. */
const GLOBAL_KEY =
  /^(?:pid|error_log|log_\w+|syslog|emergency_restart_\w+|process_control_timeout|daemonize|events|systemd_interval|include)(?:$|\.)|^process\.max$/;
const POOL_KEY =
  /^(?:pm|ping|listen|user|group|prefix|access|slowlog|request_\w+|rlimit_\w+|chroot|chdir|security|process|env|php_\w+|clear_env|\w+_workers_output|apparmor_hat)(?:$|[.[])/;

function sectionsOf(root: Node): Entry[] {
  return root.kind === "map" ? root.entries.filter(({ value }) => value.kind === "map") : [];
}

/** From such a header on, php.ini's settings hold only for one folder or host. */
function isScope({ key }: Entry): boolean {
  return /^(?:PATH|HOST)=/i.test(key);
}

function isPool({ key, value }: Entry): boolean {
  const isOwnKey = (entry: Entry): boolean => /^(?:pm(?:$|\.)|php_\w+\[|listen\.(?:owner|mode))/.test(entry.key);
  return value.kind === "map" && (key === "www" || value.entries.some(isOwnKey));
}

/** The sections whose settings hold everywhere. */
function generalSections(root: Node): Entry[] {
  const sections = sectionsOf(root);
  const firstScope = sections.findIndex(isScope);
  return firstScope < 0 ? sections : sections.slice(0, firstScope);
}

/** Whether this is a file of PHP's own settings, in which sections mean nothing. */
export function isForPhpItself(root: Node): boolean {
  const sections = sectionsOf(root);
  const hasDirectives = ({ key, value }: Entry): boolean =>
    value.kind === "map" && value.entries.some((entry) => entry.key.startsWith(`${key.toLowerCase()}.`));
  return (
    sections.length === 0 ||
    sections.some((section) => section.key === "PHP" || isScope(section) || hasDirectives(section))
  );
}

/** In a file of php-fpm, each setting belongs to `[global]` or to one pool. */
function placeInFpm(root: Node, key: string): Path | undefined {
  const sections = sectionsOf(root);
  const pools = sections.filter(isPool);
  const [pool, other] = pools;
  const global = sections.find((section) => section.key === "global");
  if (global && (childAt(global.value, key) || GLOBAL_KEY.test(key)) && !childAt(root, key)) return [global.key, key];
  if (!pool || !POOL_KEY.test(key) || childAt(root, key)) return undefined;
  const holders = pools.filter(({ value }) => childAt(value, key));
  const [only] = holders.length === 1 ? holders : other ? [] : pools;
  if (only) return [only.key, key];
  const suggestion = `start the path with the name of one, as in ${formatPath([pool.key, key])}`;
  return refuse(
    "invalid-path",
    `this file has ${pools.length} pools, and the path names none of them`,
    other?.keySpan,
    suggestion,
  );
}

function placeOf(root: Node, keys: readonly string[]): Path {
  const [first = "", ...others] = keys;
  const whole = keys.join(".");
  const named = sectionsOf(root).find(({ key }) => key === first)?.value;
  if (childAt(named, others.join("."))) return [first, others.join(".")];
  const inFpm = named ? undefined : placeInFpm(root, whole);
  if (inFpm) return inFpm;
  const general = generalSections(root);
  const holder = general.findLast(({ value }) => childAt(value, whole));
  if (childAt(root, whole)) return [whole];
  if (holder) return [holder.key, whole];
  if (named?.kind === "map") {
    // In php.ini, the section [opcache] holds opcache.enable.
    const isPrefix =
      others.length === 1 && /^[a-z]/.test(first) && named.entries.every(({ key }) => key.startsWith(`${first}.`));
    return [first, isPrefix ? whole : others.join(".")];
  }
  const related = general.findLast(
    ({ key, value }) =>
      others.length > 0 &&
      (key.toLowerCase() === first ||
        (value.kind === "map" && value.entries.some((entry) => entry.key.startsWith(`${first}.`)))),
  );
  if (related) return [related.key, whole];
  if (others.length > 0 && !(isForPhpItself(root) && /^[a-z]/.test(first))) return [first, others.join(".")];
  return /^[a-z]/.test(first) && general.some(({ key }) => key === "PHP") ? ["PHP", whole] : [whole];
}

/**
 * PHP's keys have dots in them, and php.ini's sections mean nothing to PHP. So `Date.date.timezone` and
 * `date.timezone` both name the one key.
 */
export function resolvePhpPath(root: Node, given: Path): Path {
  const path = respellPath(root, given);
  const [keys, rest] = leadingKeys(path);
  const isNested = keys.length > 2 && descend(root, keys.slice(0, 2))?.kind === "map";
  return keys.length === 0 || isNested || descend(root, keys) ? path : [...placeOf(root, keys), ...rest];
}

/** Tells where a setting that an edit writes does not hold everywhere. */
export function reviewScope({ root, section, key, fileName }: NewValue): Caution | undefined {
  if (fileName === undefined) return undefined;
  const sections = sectionsOf(root);
  const own = sections.findIndex((entry) => entry.key === section);
  const scope = sections.slice(0, own + 1).findLast(isScope);
  if (scope?.key === section && scope) return undefined;
  if (scope)
    return {
      kind: "assumed",
      message: `PHP counts all that stands below [${scope.key}] as part of it, so this holds only there`,
    };
  const copy = sections.find((entry) => isScope(entry) && childAt(entry.value, key));
  return (
    copy && {
      kind: "noted",
      message: `[${copy.key}] keeps its own ${key}`,
      suggestion: `its path is ${formatPath([copy.key, key])}`,
    }
  );
}
