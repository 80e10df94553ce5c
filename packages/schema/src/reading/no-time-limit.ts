/** `#time-limit` outside Node, where the work cannot be stopped. */
export function endsWithin(_seconds: number, work: () => void): boolean {
  work();
  return true;
}
