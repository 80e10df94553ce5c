import type { Likeness, Sample } from "@confshift/core/format";

export const FILE_NAMES: RegExp =
  /\.(?:ya?ml|cff)$|(?:^|\/)(?:\.(?:clang-format|clang-tidy|clangd|yamllint|ansible-lint|gemrc|condarc)|\.kube\/config|kubeconfig)$/i;

const ENTRY = /^\s*(?:-(?:\s|$)|---|%YAML|(?:[\w$<][\w$<./ -]*|"[^"]*"|'[^']*'):(?:\s|$))/;

export function likeness({ lines, share }: Sample): Likeness | undefined {
  const [first = ""] = lines;
  if (/^(?:---(?:\s|$)|%YAML)/.test(first) || (ENTRY.test(first) && share(ENTRY) > 0.5)) return "certain";
  return ENTRY.test(first) || share(ENTRY) > 0.5 || /^\s*(?:[{?&!]|\[.*(?:,|:\s))/.test(first) ? "possible" : undefined;
}
