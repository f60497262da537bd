// The ways in which APIs count requests, and in which they tell of it. Time is passed in, so any clock will do.

/** Where a client stands after a request. `reset` is the time until the API would promise it more. */
export interface Standing {
  allowed: boolean
  limit: number
  remaining: number
  reset: number
}

/** Counts a request made at `now`, against `limit` in each `window`. The limit may change from one to the next. */
export type Meter = (now: number, limit: number) => Standing

export const meters = {
  /** Windows follow the clock or, as in express-rate-limit, begin with a request. */
  fixedWindow(window: number, begins: 'on the clock' | 'with a request' = 'on the clock'): Meter {
    let endsAt = 0
    let used = 0
    return (now, limit) => {
      if (now >= endsAt) {
        endsAt = now + window - (begins === 'on the clock' ? now % window : 0)
        used = 0
      }
      used++
      return { allowed: used <= limit, limit, remaining: Math.max(0, limit - used), reset: endsAt - now }
    }
  },

  slidingWindow(window: number): Meter {
    const expiries: number[] = []
    return (now, limit) => {
      while ((expiries[0] ?? Infinity) <= now) expiries.shift()
      const allowed = expiries.length < limit
      if (allowed) expiries.push(now + window)
      return { allowed, limit, remaining: Math.max(0, limit - expiries.length), reset: (expiries[0] ?? now) - now }
    }
  },

  /** It holds `depth` windows' worth, and its reset is the time until it is full. */
  tokenBucket(window: number, depth = 1): Meter {
    let tokens = Infinity
    let last = 0
    return (now, limit) => {
      const size = Math.ceil(limit * depth)
      tokens = Math.min(size, tokens + ((now - last) * limit) / window)
      last = now
      const allowed = tokens >= 1
      if (allowed) tokens--
      return { allowed, limit: size, remaining: Math.floor(tokens), reset: ((size - tokens) * window) / limit }
    }
  },
}

const seconds = (ms: number) => Math.ceil(ms / 1000)

/** The headers for a standing. `now` is in epoch milliseconds. */
export type Dialect = (standing: Standing, now: number) => Record<string, string>

export const dialects = {
  silent: () => ({}),
  'Retry-After': ({ allowed, reset }): Record<string, string> =>
    allowed ? {} : { 'retry-after': `${seconds(reset)}` },
  GitHub: ({ limit, remaining, reset }, now) => ({
    date: new Date(now).toUTCString(),
    'x-ratelimit-limit': `${limit}`,
    'x-ratelimit-remaining': `${remaining}`,
    'x-ratelimit-reset': `${seconds(now + reset)}`,
  }),
  IETF: ({ remaining, reset }) => ({ ratelimit: `"default";r=${remaining};t=${seconds(reset)}` }),
  OpenAI: ({ limit, remaining, reset }) => ({
    'x-ratelimit-limit-requests': `${limit}`,
    'x-ratelimit-remaining-requests': `${remaining}`,
    'x-ratelimit-reset-requests': `${Math.ceil(reset)}ms`,
  }),
} satisfies Record<string, Dialect>
