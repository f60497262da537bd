export interface Item {
  id: number
  name: string
}

/** A running API to sync with. */
export interface Upstream {
  url: string
  /** What has been stored, in order of arrival. */
  copies: Item[]
  /** How many requests had each outcome. */
  tally: Map<string, number>
}

export const SECRET = 'open sesame'

export const makeRecords = (length: number): Item[] =>
  Array.from({ length }, (_, index) => ({ id: index + 1, name: `Record ${index + 1}` }))

export const countIn = (tally: Upstream['tally'], outcome: string) => tally.set(outcome, (tally.get(outcome) ?? 0) + 1)
