import { dotsInKey, keysIgnoreCase } from "../paths.js";
import type { Program } from "../program.js";
import { pythonWithComments } from "./python-comments.js";

export const ansible: Program = {
  ...pythonWithComments("Ansible's configuration", /\s;/),
  fileNames: /(?:^|[/.])ansible\.cfg$/,
  tellingLines: /^\[(?:privilege_escalation|ssh_connection)\]|^(?:host_key_checking|roles_path) *=/m,
  resolvePath: (root, path) => dotsInKey(root, path, keysIgnoreCase),
  // Ansible asks for its values without interpolation.
  review: undefined,
};
