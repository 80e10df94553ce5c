export function isOnWeb(address: string | undefined): boolean {
  return /^https?:\/\//i.test(address ?? "");
}
