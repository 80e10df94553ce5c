// A value that fits none of a schema's alternatives has complaints from all of them. A person needs those of the one
// that they meant.
import type { Path } from "@confshift/core";
import { TYPE_NAMES } from "../reading/value-types.js";
import { type Complaint, fitsAsText, oneOf, spell } from "./complaint.js";

type Branch = readonly Complaint[];

function samePath(left: Path, right: Path): boolean {
  return left.length === right.length && left.every((step, index) => step === right[index]);
}

/** An alternative that is only a choice among others counts as those. */
function branchesOf({ path, branches = [] }: Complaint): Branch[] {
  return branches.flatMap((branch) => {
    const [only, other] = branch;
    const isChoice = only?.branches && !only.isFinal && !other && samePath(only.path, path);
    return isChoice ? branchesOf(only) : [explain(branch)];
  });
}

/** One complaint that names all that the given ones would accept. */
function merge(complaints: readonly Complaint[], path: Path): Complaint {
  const expected = complaints.flatMap((complaint) => complaint.expected ?? []);
  const found = complaints.every((complaint) => complaint.found) ? complaints[0]?.found : undefined;
  const values = complaints.flatMap((complaint) => complaint.values ?? []);
  const types = complaints.flatMap((complaint) => (Array.isArray(complaint.types) ? complaint.types : []));
  const message = `expected ${oneOf(expected)}${found ? `, found ${TYPE_NAMES[found]}` : ""}`;
  const takesText = (text: string): boolean => complaints.some((complaint) => fitsAsText(complaint, text));
  const advice = complaints.find((complaint) => complaint.advice)?.advice;
  return { path, message, expected, found, types, values: values.length > 0 ? values : undefined, takesText, advice };
}

/** The complaint of each alternative about a key, such as `kind`, whose value all of them reject. */
function rejectedTag(branches: readonly Branch[], depth: number): Complaint[] | undefined {
  const isTag = ({ path, values }: Complaint): boolean => values !== undefined && path.length === depth + 1;
  for (const { path } of branches[0]?.filter(isTag) ?? []) {
    const all = branches.flatMap((branch) => branch.find((other) => isTag(other) && samePath(other.path, path)) ?? []);
    if (all.length === branches.length) return all;
  }
  return undefined;
}

/** Lower for a likelier alternative: a wrong tag counts most, then keys that do not belong, then missing ones. */
function distance(branch: Branch, depth: number): number {
  const weights = branch.map(({ path, about, values, found }): number => {
    if (path.length === depth) return 100;
    if (path.length > depth + 1) return 1;
    if (values?.length === 1) return 10_000;
    if (about) return 150;
    return found ? 20 : 10;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}

function closest(branches: readonly Branch[], path: Path): Branch {
  const distances = branches.map((branch) => distance(branch, path.length));
  const least = distances.reduce((low, next) => Math.min(low, next));
  const nearest = branches.filter((_, index) => distances[index] === least);
  const [first = []] = nearest;
  const isShared = ({ message, path: at }: Complaint): boolean =>
    nearest.every((branch) => branch.some((other) => other.message === message && samePath(other.path, at)));
  const own = nearest.map((branch) => branch.filter((complaint) => !isShared(complaint)));
  const [leader] = own[0] ?? [];
  const differsInOne = own.every(([only, other]) => only && leader && !other && samePath(only.path, leader.path));
  if (!leader || !differsInOne) return first;
  const faults = own.flat();
  if (faults.every(({ expected }) => expected)) return [...first.filter(isShared), merge(faults, leader.path)];
  if (!faults.every(({ missingKey }) => missingKey !== undefined)) return first;
  const message = `one of the keys ${oneOf(faults.map(({ missingKey }) => spell(missingKey)))} is needed`;
  return [...first.filter(isShared), { path: leader.path, message, lacksKeys: true }];
}

/** Why a key of another alternative cannot be used: what the value has that makes that alternative fail. */
function clashOf(stray: Complaint, chosen: Branch, branches: readonly Branch[]): string | undefined {
  const isAt = (branch: Branch, path: Path): boolean => branch.some((other) => samePath(other.path, path));
  const nameOf = ({ path }: Complaint): string => spell(path.at(-1));
  const rejects = (branch: Branch): boolean => branch.some(({ about, path }) => about && samePath(path, stray.path));
  const obstacles = branches
    .filter((branch) => !rejects(branch))
    .flat()
    .filter(({ path }) => path.length === stray.path.length && !isAt(chosen, path));
  const tags = obstacles.filter(({ values, about }) => values && !about);
  const [tag] = tags;
  if (tag) {
    const values = tags.flatMap((other) => (samePath(other.path, tag.path) ? (other.values ?? []) : []));
    return `the key ${nameOf(stray)} is allowed only where ${nameOf(tag)} is ${oneOf(values.map(spell))}`;
  }
  const keys = obstacles.filter(({ about }) => about === "unknown-key");
  const key = keys.find(({ path }) => stray.required?.includes(String(path.at(-1)))) ?? keys[0];
  return key && `the keys ${nameOf(stray)} and ${nameOf(key)} do not go together`;
}

/** A key that belongs to another alternative is not unknown. */
function withClashes(chosen: Branch, branches: readonly Branch[], depth: number): Branch {
  return chosen.map((complaint) => {
    const isStray = complaint.isDeclared && complaint.path.length === depth + 1;
    const message = isStray && clashOf(complaint, chosen, branches);
    return message ? { path: complaint.path, about: "key", message } : complaint;
  });
}

function explainChoice(choice: Complaint): Branch {
  const { path } = choice;
  const branches = branchesOf(choice).filter((branch) => branch.length > 0);
  const isHere = (complaint: Complaint): boolean => samePath(complaint.path, path);
  const wrongType = (branch: Branch): Complaint | undefined => branch.findLast((one) => isHere(one) && one.found);
  const fitting = branches.filter((branch) => !wrongType(branch));
  const [first, second] = fitting;

  const isAboutValue = fitting.every((branch) => branch.every((one) => isHere(one) && one.expected));
  // A number out of range, or a list too short, was surely meant as one. Text may be a slip for any alternative.
  const isSurelyMeant =
    first && !second && !first.some(({ values, expected }) => values || expected?.[0]?.startsWith("a string"));
  if (branches.length === 0) return [choice];
  if (isAboutValue && !isSurelyMeant) {
    const leaders = branches.flatMap(
      (branch) => branch.find(({ values }) => values) ?? wrongType(branch) ?? branch[0] ?? [],
    );
    return [merge(leaders, path)];
  }
  const tags = second && rejectedTag(fitting, path.length);
  return tags?.[0] ? [merge(tags, tags[0].path)] : withClashes(closest(fitting, path), fitting, path.length);
}

/** The complaints that a person needs: each choice gives way to its likeliest alternative, or to a summary. */
export function explain(complaints: readonly Complaint[]): Complaint[] {
  return complaints.flatMap((complaint) =>
    complaint.branches && !complaint.isFinal ? explainChoice(complaint) : [complaint],
  );
}
