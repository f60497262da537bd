import { batch, createApi } from '@belay/core'
import { isInstalled, limitReq, pause, range, repeats, serveItems, startNginx, until } from '@belay/testkit'
import { describe, expect, test } from 'vitest'

const hasNginx = isInstalled('nginx')
if (!hasNginx) console.warn('Skipping the tests behind nginx: it is not installed.')

const CALLS = 200

/** Starts a batch with every default, behind an nginx of its own. */
async function startJob(method: 'get' | 'post', rules?: string) {
  const origin = await serveItems(10)
  const nginx = await startNginx(origin.url, rules)
  const counts = { requests: 0, refusals: 0 }
  const api = createApi({
    baseUrl: nginx.url,
    onEvent(event) {
      if (event.type === 'send') counts.requests++
      if (event.type === 'attempt' && event.status === 503) counts.refusals++
    },
  })
  const report = batch(range(CALLS), (id) => api[method](`/items/${id}`))
  const outcome = report.then(({ failed }) => ({ ...counts, lost: failed.length, twice: repeats(origin.taken) }))
  return { origin, nginx, outcome }
}

// The two methods run side by side, since they mostly wait.
const forBoth = <T>(run: (method: 'get' | 'post') => Promise<T>) => Promise.all([run('get'), run('post')])

describe.runIf(hasNginx || process.env.REQUIRE_NGINX)('behind a real nginx', { timeout: 120_000 }, () => {
  test.each([
    ['is stopped', 'nginx'],
    ['answers 502', 'origin'],
  ] as const)('a batch outlasts 3 s in which it %s', async (_, deployed) => {
    const [gets, posts] = await forBoth(async (method) => {
      const job = await startJob(method)
      await until(() => job.origin.taken.size >= CALLS / 4)
      await job[deployed].stop()
      await pause(3000)
      await job[deployed].start()
      return job.outcome
    })
    expect(gets.lost).toBe(0)
    expect(gets.requests).toBeGreaterThan(CALLS)
    expect(gets.requests).toBeLessThanOrEqual(CALLS + 100)
    expect(posts.lost).toBeLessThanOrEqual(25)
    expect(posts.twice).toBe(0)
  })

  test('a batch slows to a quota that refuses with 503', async () => {
    const [gets, posts] = await forBoth(async (method) => (await startJob(method, limitReq(20, 20))).outcome)
    expect(gets.refusals).toBeGreaterThan(0)
    expect(gets.lost).toBeLessThanOrEqual(CALLS * 0.01)
    // Finding the pace costs some writes, which weigh more in a short job.
    expect(posts.lost).toBeLessThanOrEqual(CALLS * 0.25)
    // A 503 does not make a POST safe to send again.
    expect(posts.requests).toBeLessThanOrEqual(CALLS)
  })
})
