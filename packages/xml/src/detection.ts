import type { Format, Source } from "@confshift/core";
import type { Likeness, Sample } from "@confshift/core/format";

const EXTENSIONS = [
  String.raw`xml(?:\.dist)?|xsd|xslt?|wsdl|plist|entitlements|iml|jnlp|tld`,
  // MSBuild, NuGet and Visual Studio
  "(?:cs|fs|vb|vcx|sql|wix|sh|njs|dc|sf)?proj|projitems|props|targets|slnx|nuspec|resx|ruleset|runsettings|pubxml",
  String.raw`a?xaml|vsixmanifest|appxmanifest|wxs|wxi|vcxproj\.filters|(?:exe|dll)\.(?:config|manifest)`,
];
const WHOLE_NAMES = String.raw`(?:web|app)(?:\.[\w-]+)?\.config|(?:nuget|packages|nlog|log4net|machine|applicationhost)\.config|app\.manifest|\.classpath`;

export const FILE_NAMES: RegExp = new RegExp(
  String.raw`\.(?:${EXTENSIONS.join("|")})$|(?:^|/)(?:${WHOLE_NAMES})$`,
  "i",
);

const OPENING = /^\s*<(?:\?xml\s|!--|!DOCTYPE\s|[A-Za-z_\xc0-\ufffd])/;

export function likeness({ text }: Sample): Likeness | undefined {
  return OPENING.test(text) ? "unmistakable" : undefined;
}

/** Maven's repositories hold a pom.xml as NAME.pom, and fontconfig and D-Bus call their XML .conf. */
export const borrowedNames: Format["traits"]["borrowedNames"] = [
  { fileNames: /\.pom$/i, opening: OPENING },
  { fileNames: /\.(?:conf|cfg)$/i, opening: /^<(?:\?xml|!DOCTYPE)\s/ },
];

/** Java's programs have .props files too, and a .plist has two other forms. */
export function doubtsName({ name, text }: Source): boolean {
  return /\.(?:props|targets|plist|config)$/i.test(name) && /^\s*[^<\s]/.test(text);
}
