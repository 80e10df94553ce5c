import { childAt, descend } from "@confshift/core/internal";
import type { NewValue } from "../review.js";
import { doubledPercent, type Special, specialsIn } from "../specials.js";

/** Their programs turn configparser's interpolation off. */
const RAW_FILE =
  /(?:^|\/)(?:\.?(?:tox|pytest|mypy|pip)\.ini|pip\.conf|\.(?:isort|bumpversion)\.cfg|\.?(?:flake8|coveragerc|pypirc|pycodestyle)|\.?aws\/\w+)$/;
const SECTIONS_OF_RAW_FILES = ["tox", "testenv", "pytest"];

function isReadRaw({ fileName = "", root, section = "" }: NewValue): boolean {
  // The logging module asks for its formats without interpolation.
  if (RAW_FILE.test(fileName) || /^(?:formatter_|profile )/.test(section)) return true;
  return !fileName.endsWith("setup.cfg") && SECTIONS_OF_RAW_FILES.some((name) => childAt(root, name));
}

function isDefined(name: string, { root, section = "", key }: NewValue): boolean {
  const wanted = name.toLowerCase();
  // Alembic and Paste give the file's folder this name.
  if (wanted === "here") return true;
  return [section, "DEFAULT"].some((holder) => {
    const map = descend(root, [holder]);
    return map?.kind === "map" && map.entries.some((entry) => entry.key.toLowerCase() === wanted && entry.key !== key);
  });
}

/** `reference` matches a `%`, with all of a reference if it starts one. Its group is the name. */
export function findPercents(
  text: string,
  program: string,
  reference: RegExp,
  knows: (name: string) => boolean,
): Special[] {
  return specialsIn(text, reference, ([written, name]) => {
    if (written === "%%") return doubledPercent(program);
    const literal = written.replaceAll("%", "%%");
    if (name === undefined)
      return {
        kind: "fault",
        effect: `${program} fails on a % that starts no reference; %% is a percent sign`,
        literal,
      };
    return knows(name)
      ? { kind: "reference", effect: `${program} replaces ${written} with a value`, literal }
      : {
          kind: "change",
          effect: `${program} fails on ${written} unless it is given such a value; %% is a percent sign`,
          literal,
        };
  });
}

export function findInterpolations(text: string, value: NewValue): Special[] {
  if (!text.includes("%") || isReadRaw(value)) return [];
  return findPercents(text, "configparser", /%(?:%|\(([^)]{1,200})\)s)?/g, (name) => isDefined(name, value));
}
