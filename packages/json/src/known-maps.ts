import type { Traits } from "@confshift/core/format";

const MANIFEST = /(?:^|[\\/])(?:package|composer)\.json$/;

export const knownMaps: Traits["knownMaps"] = [
  {
    file: MANIFEST,
    map: /^(?:(?:dev|peer|optional)?dependencies|engines|scripts|bin|resolutions|require(?:-dev)?)$/i,
    keepsDots: true,
    holdsStrings: true,
  },
  { file: MANIFEST, map: /^$|dependencies\.[^.]+$/, key: /^(?:app)?version$/i, holdsStrings: true },
  // VS Code: at the top, in a block for one language, and in the settings whose keys are globs.
  {
    file: /(?:^|[\\/])(?:\.vscode|User)[\\/]settings\.json$/,
    map: /^(?:"\[[^"]+\]"|"\w+\.(?:\w*exclude|associations)")?$/i,
    keepsDots: true,
  },
  { file: /\.code-workspace$|devcontainer\.json$/, map: /^(?:customizations\.vscode\.)?settings$/, keepsDots: true },
];
