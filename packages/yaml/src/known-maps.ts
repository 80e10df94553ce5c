import type { Traits } from "@confshift/core/format";

export const knownMaps: Traits["knownMaps"] = [
  { file: /(?:^|[\\/])pubspec\.yaml$/, map: /dependencies$/, holdsStrings: true },
  {
    file: /(?:^|[\\/])(?:pubspec|Chart)\.yaml$/,
    map: /^$|dependencies\.[^.]+$/,
    key: /^(?:app)?version$/i,
    holdsStrings: true,
  },
  {
    file: /compose[\w.-]*\.ya?ml$/,
    map: /^services\..+\.(?:labels|annotations|environment|sysctls)$/,
    keepsDots: true,
  },
];
