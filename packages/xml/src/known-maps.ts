import type { Traits } from "@confshift/core/format";

/** Maven's properties, and the sections of .NET. */
export const knownMaps: Traits["knownMaps"] = [
  { file: /(?:pom|settings)\.xml$/, map: /(?:^project|\.profile(?:\[\d+\])?)\.properties$/, keepsDots: true },
  { file: /\.config$/i, map: /^configuration(?:\.location(?:\[\d+\])?)?$/, key: /^system\.\w+$/, keepsDots: true },
];
