/** How long a process that was told to end may take to do so by itself, after its shutdown. */
const EXIT_TIME = 1000

/** Calls `begin` on SIGTERM or SIGINT. Returns the function that stops listening. */
export function onProcessSignals(begin: () => Promise<void>): () => void {
  const { process } = globalThis
  let interrupted = false

  const onSignal = (signal: 'SIGTERM' | 'SIGINT') => {
    // A listener takes the place of the signal's default, which is to end the process. Unless the app listens too, that
    // is now our job: a pool or an interval would keep it running for ever.
    const mustExit = process.listenerCount(signal) === 1
    begin().then(() => {
      if (mustExit) setTimeout(() => process.exit(), EXIT_TIME).unref()
    })
  }
  const onTerminate = () => onSignal('SIGTERM')
  const onInterrupt = () => {
    if (interrupted) process.exit(130)
    interrupted = true
    onSignal('SIGINT')
  }

  // First in line, so that the app's `once` listeners are still there to be counted.
  process.prependListener('SIGTERM', onTerminate).prependListener('SIGINT', onInterrupt)
  return () => void process.off('SIGTERM', onTerminate).off('SIGINT', onInterrupt)
}
