const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

let pendingHolds = 0;

/** Lets the signal do what it would have done without us: reach the program's own listeners, or end the process. */
function deliver(signal: NodeJS.Signals): void {
  process.off(signal, deliver);
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/**
 * Puts off Ctrl-C and similar signals until the synchronous work that is running has ended, so that the work can finish its
 * file and remove its lock. Node calls a signal's listeners only from the event loop, so having one is enough.
 */
export function holdSignals(): void {
  for (const signal of ENDING_SIGNALS) {
    // Some listeners end the process only if they are the last one left, so ours runs and removes itself first.
    if (!process.listeners(signal).includes(deliver)) process.prependListener(signal, deliver);
  }
  pendingHolds++;
  // The loop is sure to have looked for signals only after its second turn.
  setImmediate(() =>
    setImmediate(() => {
      if (--pendingHolds === 0) for (const signal of ENDING_SIGNALS) process.off(signal, deliver);
    }),
  );
}
