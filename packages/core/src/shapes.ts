// Shapes of data that mean the same in every format, so that a converted file is edited and compared like its original.
// What only a file's name shows is a trait of its format.
import type { Identity } from "./editing/item-identity.js";
import type { KnownMap } from "./traits/editing.js";

const KUBERNETES: Identity = { fields: [["kind"], ["metadata", "name"]], optional: [["metadata", "namespace"]] };
const MAVEN: Identity = { fields: [["artifactId"]], optional: [["groupId"], ["classifier"], ["type"]] };
/** A tree has `+@` before the name of an attribute. */
const NAMING_FIELDS = ["id", "+@id", "name", "+@name", "key", "+@key", "+@Include"];
export const OF_ITEMS: readonly Identity[] = [
  KUBERNETES,
  MAVEN,
  ...NAMING_FIELDS.map((field) => ({ fields: [[field]] })),
];
const SPRING_PROFILE: Identity = { fields: [["spring", "config", "activate", "on-profile"]] };
export const OF_DOCUMENTS: readonly Identity[] = [SPRING_PROFILE, ...OF_ITEMS, { fields: [["kind"]] }];

export const KUBERNETES_MAPS: readonly KnownMap[] = [
  { map: /(?:^|\.)(?:metadata\.(?:annotations|labels)|matchLabels)$/, keepsDots: true, holdsStrings: true },
  { map: /(?:^|\.)(?:data|stringData)$/, kind: /^(?:ConfigMap|Secret)$/, keepsDots: true, holdsStrings: true },
  { map: /[cC]ontainers\[\d+\]\.env\[\d+\]$/, key: /^value$/, holdsStrings: true },
  { map: /(?:annotations|labels|selector)$/i, key: /^[\w-]+(?:\.[\w-]+)+\/./, keepsDots: true, holdsStrings: true },
];
