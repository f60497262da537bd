import { batch, createApi } from '@belay/core'
import { pause, until } from '@belay/testkit'
import { TROUBLE_LASTS } from './flapping.ts'

const SIZE = 50
/** Longer than any wait that a batch has by default. A call that is still open then will never settle. */
const PATIENCE = 70_000

/** Two batches at a time on one client, of GETs and plain POSTs. They make at most `most` calls. */
export function randomBatches(baseUrl: string, shutdown: AbortSignal, random: () => number, most: number) {
  const counts = { calls: 0, pending: 0, succeeded: 0 }
  const waits = { outage: 0, quota: 0 }
  // A long timeout and a parent signal, so that a call which is never released shows as a timer and a listener.
  const api = createApi({
    baseUrl,
    timeout: 600_000,
    signal: shutdown,
    onEvent(event) {
      if (event.type === 'wait') waits[event.reason]++
    },
  })
  async function call(id: number) {
    counts.pending++
    const sent = random() < 0.3 ? api.post(`/items/${id}`, { json: { id } }) : api.get(`/items/${id}`)
    await sent.finally(() => counts.pending--)
    counts.succeeded++
  }
  async function runBatches(end: number) {
    const goesOn = () => performance.now() < end && counts.calls < most
    function* ids() {
      for (let count = 0; count < SIZE && goesOn(); count++) yield ++counts.calls
    }
    while (goesOn()) {
      // A wait must also end cleanly when its batch leaves, or runs out of patience.
      const kind = random()
      const leaving = new AbortController()
      const timer = kind < 0.25 ? setTimeout(() => leaving.abort(), random() * 2 * TROUBLE_LASTS) : undefined
      await batch(ids(), call, { signal: leaving.signal, ...(kind > 0.75 && { maxOutage: TROUBLE_LASTS / 3 }) })
      clearTimeout(timer)
      await pause(random() * 100)
    }
  }
  async function run(ms: number) {
    const end = performance.now() + ms
    let ended = false
    void Promise.all([runBatches(end), runBatches(end)]).then(() => {
      ended = true
    })
    await pause(ms)
    await until(() => ended, PATIENCE).catch(() => {})
  }
  return { run, counts, waits }
}
