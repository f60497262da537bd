import { createFetch, type Fetch } from '@belay/core'
import { range, runJob, serveQuota } from '@belay/testkit'
import type { Scene } from './scene.ts'

const CALLS = 150
const LIMIT = 50

async function run(client: Fetch) {
  const { url, counts } = await serveQuota({ limit: LIMIT })
  async function call(index: number) {
    const response = await client(`${url}/rows`, { method: 'POST', body: `${index}` })
    await response.text()
    if (!response.ok) throw new Error(`Status ${response.status}`)
  }
  const { succeeded, time } = await runJob(
    CALLS,
    range(10).map(() => call),
  )
  return { succeeded, text: `${succeeded} done in ${(time / 1000).toFixed(1)} s, with ${counts.refused} refusals` }
}

export async function quota(): Promise<Scene> {
  const plain = await run(fetch)
  const belay = await run(createFetch({ rateLimit: true }))
  return {
    title: `A quota that is never announced: ${CALLS} POSTs to an API that allows ${LIMIT} a second`,
    code: 'createFetch({ rateLimit: true })',
    plain: plain.text,
    belay: belay.text,
    right: belay.succeeded === CALLS,
  }
}
