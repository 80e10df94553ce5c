import type { Program } from "../program.js";
import { reviewSpecials } from "../specials.js";
import { pythonWithComments } from "./python-comments.js";
import { findPercents } from "./python-references.js";

/** supervisord gives each value to Python's % operator, with these names. */
const REFERENCE = /%(?:%|\(([^)]{1,200})\)[-+0 #]{0,5}\d{0,5}[sd])?/g;
const NAME = /^(?:here|(?:program|group|host_node)_name|process_num|numprocs|ENV_\w+)$/;

export const supervisor: Program = {
  ...pythonWithComments("supervisord's configuration", /\s[#;]/),
  fileNames:
    /(?:^|\/)(?:supervisord?(?:[._-][^/]*)?\.(?:conf|ini)|supervisord?(?:\.d|\/conf\.d)\/[^/]+\.(?:conf|ini))$/,
  tellingLines: /^\[(?:supervisord|supervisorctl|(?:program|eventlistener):.+)\]/m,
  commentMarker: ";",
  review: reviewSpecials((text) => findPercents(text, "supervisord", REFERENCE, (name) => NAME.test(name))),
};
