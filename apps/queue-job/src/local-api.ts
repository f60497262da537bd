import { after, json, reset, serve, status } from '@belay/testkit'
import type { Contact } from './queue.ts'

/** An API that honours keys, refuses one domain, and fails one request in ten: half of those after it has done the work. */
export async function startLocalApi() {
  const stored: string[] = []
  const keys = new Set<unknown>()
  const { url } = await serve((res, _, { headers, body }) => {
    const luck = Math.random()
    // An empty body is from a worker that died as it sent it.
    if (luck < 0.05 || body.length === 0) return status(503)(res)
    const { email } = JSON.parse(String(body)) as Contact
    if (email.endsWith('@blocked.example')) return status(422)(res)
    const key = headers['idempotency-key']
    if (!key || !keys.has(key)) stored.push(email)
    keys.add(key)
    after(50, luck < 0.1 ? reset : json({}, 201))(res)
  })
  return { url, stored }
}
