import type { Traits } from "@confshift/core/format";

export const knownMaps: Traits["knownMaps"] = [
  {
    file: /(?:^|[\\/])(?:(?:Cargo|pyproject)\.toml|Pipfile)$/,
    map: /dependencies$|^(?:dev-)?packages$/,
    holdsStrings: true,
  },
  {
    file: /(?:^|[\\/])(?:Cargo|pyproject)\.toml$/,
    map: /^(?:(?:workspace\.)?package|project|tool\.poetry)?$|dependencies\.[^.]+$/,
    key: /^(?:(?:rust-)?version|edition|resolver)$/i,
    holdsStrings: true,
  },
];
