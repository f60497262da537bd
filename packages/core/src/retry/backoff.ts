/** Between half and all of 250 × 2^(attempt − 1) ms, at most 10 s. The jitter keeps clients from returning together. */
export const backoff = (attempt: number): number => Math.min(250 * 2 ** (attempt - 1), 10_000) * (1 - Math.random() / 2)

/** The wait after a 429 that names none. Quotas turn in whole seconds, so a shorter one would be wasted. */
export const quotaGuess = (attempt: number): number => Math.min(1000 * 2 ** (attempt - 1), 30_000)

/**
 * What is added to a wait that a whole crowd was given: up to a fifth of it, and at most a second. It shrinks with each
 * attempt, so those who have been refused most often come back first, while there is quota left.
 */
export const jitter = (wait: number, attempt: number): number =>
  (Math.min(wait / 5, 1000) / attempt ** 2) * (1 - Math.random() / 2)
