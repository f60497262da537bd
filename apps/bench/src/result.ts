/** One line of the report. */
export interface Row {
  label: string
  value: string
  /** What it must reach, and whether it did. A peer's row has none. */
  target?: { text: string; met: boolean }
  /** For the chart. */
  ratio?: Spread
  /** It could not be measured on this machine. */
  skipped?: true
}

export interface Section {
  title: string
  rows: Row[]
}

/** A median, between its quartiles or the ends of its confidence interval. */
export interface Spread {
  median: number
  low: number
  high: number
}

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN
}

export const spreadOf = (values: number[]): Spread => ({
  median: quantile(values, 0.5),
  low: quantile(values, 0.25),
  high: quantile(values, 0.75),
})

/**
 * The median of independent samples, in an interval that holds the true one 95% of the time. It assumes no distribution:
 * each sample falls below the true median as a coin falls heads. Under 6 samples it is their range, and less sure.
 */
export function confidenceOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b)
  const { length } = sorted
  let dropped = 0
  let chanceOfExactly = 0.5 ** length
  let chanceOfAtMost = chanceOfExactly
  while (dropped < length) {
    chanceOfExactly *= (length - dropped) / (dropped + 1)
    chanceOfAtMost += chanceOfExactly
    if (chanceOfAtMost > 0.025) break
    dropped++
  }
  return {
    median: quantile(sorted, 0.5),
    low: sorted[dropped] ?? Number.NaN,
    high: sorted[length - 1 - dropped] ?? Number.NaN,
  }
}

export const times = ({ median, low, high }: Spread) =>
  `${median.toFixed(2)} × (${low.toFixed(2)} to ${high.toFixed(2)})`

export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`

export const percent = (share: number) => `${(share * 100).toFixed(1)}%`
