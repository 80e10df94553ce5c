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
});
