import { ansible } from "./dialects/ansible.js";
import { desktop } from "./dialects/desktop.js";
import { editorconfig } from "./dialects/editorconfig.js";
import { kde } from "./dialects/kde.js";
import { kerberos } from "./dialects/kerberos.js";
import { mysql } from "./dialects/mysql.js";
import { npm } from "./dialects/npm.js";
import { openssl } from "./dialects/openssl.js";
import { pacman } from "./dialects/pacman.js";
import { php } from "./dialects/php.js";
import { postgresql } from "./dialects/postgresql.js";
import { pylint } from "./dialects/pylint.js";
import { python } from "./dialects/python.js";
import { supervisor } from "./dialects/supervisor.js";
import { sysctl } from "./dialects/sysctl.js";
import { systemd } from "./dialects/systemd.js";
import { wireguard } from "./dialects/wireguard.js";
import type { Program } from "./program.js";

/** Where a file's name or lines fit two of these, the earlier one is taken. */
export const PROGRAMS = {
  python,
  php,
  systemd,
  kde,
  desktop,
  editorconfig,
  openssl,
  mysql,
  npm,
  sysctl,
  postgresql,
  supervisor,
  pylint,
  ansible,
  pacman,
  wireguard,
  kerberos,
} as const satisfies Record<string, Program>;

export type ProgramName = keyof typeof PROGRAMS;

/** `plain` is the reading of a file whose program is not known. */
export type DialectName = ProgramName | "plain";

export function programNames(): ProgramName[] {
  return Object.keys(PROGRAMS) as ProgramName[];
}
