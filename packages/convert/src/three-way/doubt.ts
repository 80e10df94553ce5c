/** Stops a merge by keys, which the merge by lines then replaces. The message ends the sentence "... because". */
export class Doubt extends Error {}
