/** Between half and all of 250 × 2^(attempt − 1) ms, at most 10 s. The jitter keeps clients from returning together. */
export const backoff = (attempt: number): number => Math.min(250 * 2 ** (attempt - 1), 10_000) * (1 - Math.random() / 2)

/**
 * The wait after a 429 that names none. Quotas turn in whole seconds, so one under a second would be wasted, and one of
 * exactly a second would come back to the same spent moment of the next window.
 */
export const quotaGuess = (attempt: number): number => Math.min(1500 * 2 ** (attempt - 1), 30_000)

/** What is added to a wait that a whole crowd was given, so that it does not come back at once: up to a fifth, or a second. */
export const jitter = (wait: number): number => Math.min(wait / 5, 1000) * Math.random()

/**
 * The same for a quota, where whoever comes back late finds it spent. It is smaller, and shrinks with each attempt, so
 * that those who have been refused most often come back first.
 */
export const quotaJitter = (wait: number, attempt: number): number =>
  (Math.min(wait / 20, 1000) / attempt ** 3) * (1 - Math.random() / 2)
