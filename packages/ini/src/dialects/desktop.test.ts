import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:desktop", {
  "semicolons are text": {
    given: lines("[Desktop Entry]", "Categories=Network;Web;"),
    set: { "Desktop Entry.Categories": "Office;" },
    expect: lines("[Desktop Entry]", "Categories=Office;"),
  },
  "an item and a translation are added": {
    given: lines("[Desktop Entry]", "Categories=Network;"),
    set: { "Desktop Entry.Categories[]": "Web", 'Desktop Entry."Name[de]"': "Netz" },
    expect: lines("[Desktop Entry]", "Categories=Network;Web;", "Name[de]=Netz"),
  },
  "a backslash that starts no escape is warned of": {
    given: lines("[Desktop Entry]", "Path=/"),
    set: { "Desktop Entry.Path": "C:\\Games" },
    expect: lines("[Desktop Entry]", "Path=C:\\Games"),
    says: /^warning: GLib cannot read/,
  },
  "a media type with dots is one key": {
    given: lines("[Default Applications]"),
    set: { "Default Applications.application/vnd.ms-excel": "calc.desktop" },
    expect: lines("[Default Applications]", "application/vnd.ms-excel=calc.desktop"),
  },
  "a path may leave the main group out": {
    given: lines("[Desktop Entry]", "Name[de]=Alt"),
    set: { "Name[de]": "Neu", Icon: "web" },
    expect: lines("[Desktop Entry]", "Name[de]=Neu", "Icon=web"),
  },
});
