import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:openssl", {
  "further names of a path belong to the key": {
    given: lines("[req]", "prompt = no"),
    set: { "alt_names.DNS.1": "a.org" },
    expect: lines("[req]", "prompt = no", "", "[alt_names]", "DNS.1 = a.org"),
  },
  "a quote is warned of": {
    given: lines("[dn]", "O = a"),
    set: { "dn.O": "O'Reilly" },
    expect: lines("[dn]", "O = O'Reilly"),
    says: /^warning: OpenSSL takes ' for a quote/,
  },
  "a variable may follow a variable, if it is set": {
    given: lines("[ca]", "dir = .", "a = $dir/a", "b = $dir/b"),
    set: { "ca.a": "$dir/x", "ca.b": "$word" },
    expect: lines("[ca]", "dir = .", "a = $dir/x", "b = $word"),
    says: /^warning: OpenSSL takes \$ for .*$/,
  },
});
