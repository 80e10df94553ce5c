import type { DetectionTraits } from "./detection.js";
import type { EditingTraits } from "./editing.js";
import type { MergingTraits } from "./merging.js";
import type { ValidationTraits } from "./validation.js";

/** A format's own rules, which core and convert ask for in place of its name. docs/plugins.md names the promised ones. */
export interface Traits extends EditingTraits, MergingTraits, DetectionTraits, ValidationTraits {}
