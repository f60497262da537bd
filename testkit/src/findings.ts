/** What an exploration of `@belay/testing` has found. Any other failure is passed on. */
export const findingsIn = (
  exploration: Promise<unknown>,
): Promise<{ kind: string; scenario: string; message: string }[]> =>
  exploration.then(
    () => [],
    (error) => error.findings ?? Promise.reject(error),
  )
