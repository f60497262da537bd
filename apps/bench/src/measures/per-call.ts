import { startChild } from '../child.ts'
import { BELAY, clientsFor, DROPS_TIMEOUT, type Kind, REFERENCE } from '../clients.ts'
import { confidenceOf, quantile, type Row, type Spread, times } from '../result.ts'
import { interleave } from '../rounds.ts'

/** Two processes of the same code can differ by a few percent for good, so each set of fresh ones is one sample. */
const SAMPLES = 9
const ROUNDS = 8
/** Fetch takes some ten thousand calls to be fully compiled. */
const WARM_UPS = 6

type Sample = Record<string, number>

/** Each client's microseconds per call. It is a mean, so that it holds every collection, the rare long ones too. */
async function sample(kind: Kind, url: string, calls: number): Promise<Sample> {
  using children = new DisposableStack()
  const entrants: Record<string, () => Promise<number>> = {}
  for (const name of Object.keys(clientsFor(kind, url))) {
    const child = children.use(await startChild('processes/caller.ts', kind, name, url))
    entrants[name] = async () => (await child.cpuTime(calls)) / calls
  }
  const results = await interleave(entrants, ROUNDS, WARM_UPS)
  return Object.fromEntries(Object.entries(results).map(([name, { mean }]) => [name, mean]))
}

/** A lead is claimed only where the whole interval is on one side. */
function standing({ low, high }: Spread): string {
  if (high < 1) return 'Belay is cheaper'
  return low > 1 ? 'Belay is dearer' : 'a tie with Belay'
}

async function compare(kind: Kind, url: string, calls: number, most: number): Promise<Row[]> {
  const samples: Sample[] = []
  while (samples.length < SAMPLES) samples.push(await sample(kind, url, calls))
  const figures = (name: string) => samples.map((each) => each[name] as number)
  const ratioOf = (name: string, other: string) =>
    confidenceOf(samples.map((each) => (each[name] as number) / (each[other] as number)))

  const names = Object.keys(samples[0] as Sample)
  const rivals = names.filter((name) => ![REFERENCE, BELAY, DROPS_TIMEOUT].includes(name))
  return names.map((label) => {
    const ratio = ratioOf(label, REFERENCE)
    if (label === REFERENCE) return { label, ratio, value: `${quantile(figures(label), 0.5).toFixed(0)} µs` }
    if (label !== BELAY) return { label, ratio, value: `${times(ratio)}: ${standing(ratioOf(BELAY, label))}` }
    const met = ratio.median <= most && rivals.every((rival) => ratioOf(BELAY, rival).high < 1)
    const text = `at most ${most.toFixed(2)} ×, and below each peer that keeps its timeout`
    return { label, ratio, value: times(ratio), target: { text, met } }
  })
}

export async function loopback() {
  using upstream = await startChild<string>('processes/upstream.ts')
  return { title: 'CPU per call on loopback', rows: await compare('loopback', upstream.message, 1500, 1.1) }
}

export async function stub() {
  return { title: 'CPU per call over a stub fetch', rows: await compare('stub', 'http://127.0.0.1/user', 4000, 1.6) }
}

export async function json() {
  using upstream = await startChild<string>('processes/upstream.ts')
  return { title: 'CPU per JSON call on loopback', rows: await compare('json', upstream.message, 1500, 1.3) }
}
