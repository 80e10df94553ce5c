export { ACTIONS, COMMAND_FLAGS, PROMPT_COMMANDS, VARIABLES } from "./actions.js";
export { AREAS, ATTRIBUTES, COLORS, LINE_AREAS } from "./colors.js";
export { COLUMNS, VIEWS } from "./columns.js";
export { KEY_ALIASES, KEY_NAMES, KEYMAPS } from "./keys.js";
export { OPTIONS, REFERENCE_TYPES } from "./options.js";
export { RETIRED_ACTIONS, RETIRED_AREAS, RETIRED_DATE_MODES, RETIRED_KEYMAPS, RETIRED_OPTIONS } from "./retired.js";
