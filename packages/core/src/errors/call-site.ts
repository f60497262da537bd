// An error that is made in a timer has only the timer in its stack. These give it the stack of the code that waited.

/** Where the running code is, and on V8 the async functions that are awaiting it. */
export const callSite = (): Error => new Error()

export function setCallSite(error: Error, site: Error = callSite()): void {
  // V8 begins a stack with the error's name and message. Other engines give only the frames.
  const stack = site.stack?.replace(/^Error.*/, () => String(error))
  Reflect.set(error, 'stack', stack)
}
