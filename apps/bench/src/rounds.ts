import { seeded } from '@belay/testkit'
import { quantile, type Spread, spreadOf } from './result.ts'

export interface Comparison {
  ratio: Spread
  /** That of each round. */
  ratios: number[]
  /** The median of its own figures, and their mean. */
  own: number
  mean: number
}

/**
 * Runs every entrant once per round, in a new order each time, and divides each figure by the first entrant's in the same
 * round. Noise on the machine then hits both sides of a ratio alike. The first rounds only warm up.
 */
export async function interleave<Name extends string>(
  entrants: Record<Name, () => Promise<number>>,
  rounds: number,
  warmUps = 2,
): Promise<Record<Name, Comparison>> {
  const names = Object.keys(entrants) as Name[]
  const random = seeded('order')
  const figures = new Map(names.map((name) => [name, [] as number[]]))
  for (let round = -warmUps; round < rounds; round++) {
    const order = names.map((name) => ({ name, place: random() })).sort((a, b) => a.place - b.place)
    for (const { name } of order) {
      const figure = await entrants[name]()
      if (round >= 0) figures.get(name)?.push(figure)
    }
  }
  const [reference = []] = figures.values()
  function compare(own: number[]): Comparison {
    const ratios = own.map((figure, round) => figure / (reference[round] as number))
    const mean = own.reduce((sum, figure) => sum + figure, 0) / own.length
    return { ratio: spreadOf(ratios), ratios, own: quantile(own, 0.5), mean }
  }
  return Object.fromEntries([...figures].map(([name, own]) => [name, compare(own)])) as Record<Name, Comparison>
}

/** Microseconds of this process's CPU, on all its threads, that `work` takes. */
export async function cpuTime(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return user + system
}

export async function wallTime(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
