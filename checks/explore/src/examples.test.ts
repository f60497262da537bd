import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createFetch } from '@belay/core'
import { explore } from '@belay/testing'
import { createApp as createExpressApp } from 'express-service'
import { createApp as createHonoApp } from 'hono-service'
import supertest from 'supertest'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { sync } from '../../../apps/sync-job/src/sync.ts'
import { API, findingsOf, mockApi } from './kit.ts'

/** As each service's `main.ts` has it. */
function config() {
  const { signal } = new AbortController()
  const fetch = createFetch({ attemptTimeout: 1000, circuitBreaker: true })
  return { upstream: API, fetch, timeout: 2500, shutdown: { signal, stopping: signal }, log() {} }
}

// Each gives a function that calls a route, and hangs up when the signal aborts.
async function onExpress() {
  const server = createExpressApp(config()).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return (path, signal, json?) => {
    const request = json ? supertest(server).post(path).send(json) : supertest(server).get(path)
    const hangUp = () => void request.abort()
    signal?.addEventListener('abort', hangUp)
    return Promise.resolve(request).finally(() => signal?.removeEventListener('abort', hangUp))
  }
}

async function onHono() {
  const app = createHonoApp(config())
  return (path, signal, json?) =>
    app.request(path, { signal, ...(json && { method: 'POST', body: JSON.stringify(json) }) })
}

beforeEach(() => mockApi())

describe.each([
  ['the Express service', onExpress],
  ['the Hono service', onHono],
])('%s', (_, open) => {
  test.each(['/products/1', '/products?ids=1,2,3,4,5,6'])('GET %s is clean', async (path) => {
    const call = await open()
    await explore(({ signal }) => call(path, signal))
  })

  test('POST /orders is clean while its client stays', async () => {
    const call = await open()
    await explore(() => call('/orders', undefined, { id: 1 }))
  })

  test('an order that is paid for is shipped, even if its client hangs up', async () => {
    const call = await open()
    function check({ requests }) {
      const [payment, shipment] = requests
      if (payment.status === 200 && !payment.fault) expect(shipment?.url).toBe(`${API}/shipments`)
    }
    await explore(({ signal }) => call('/orders', signal, { id: 1 }), { check })
  })
})

test('the sync job is clean', { timeout: 60_000 }, async () => {
  mockApi(({ pathname, searchParams }) => {
    if (pathname === '/token') return Response.json({ access_token: 'any', expires_in: 60 })
    if (pathname !== '/records') return undefined
    const page = Number(searchParams.get('_page'))
    const records = [1, 2].map((index) => ({ id: page * 2 + index, name: 'A record' }))
    return Response.json(records, { headers: { link: page < 2 ? '<?_page=2>; rel="next"' : '' } })
  })
  const folder = mkdtempSync(join(tmpdir(), 'belay-explore-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const findings = await findingsOf(() => sync(API, 'secret', join(folder, `${crypto.randomUUID()}.db`)))
  expect(findings.map(({ kind, scenario }) => `${kind}: ${scenario}`)).toEqual([])
})
