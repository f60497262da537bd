/** A launcher such as npm passes on a Ctrl-C that the process has had already. */
const SAME_SIGNAL = 1000

/** Calls `stop` on SIGINT or SIGTERM. A second SIGINT ends the process. Gives the function that stops listening. */
export function onSignals(stop: () => void): () => void {
  let interruptedAt: number | undefined
  function onInterrupt() {
    interruptedAt ??= performance.now()
    if (performance.now() - interruptedAt > SAME_SIGNAL) process.exit(130)
    stop()
  }
  process.on('SIGINT', onInterrupt).on('SIGTERM', stop)
  return () => void process.off('SIGINT', onInterrupt).off('SIGTERM', stop)
}
