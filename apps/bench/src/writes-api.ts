import { createServer } from 'node:http'
import { after, dialects, json, meters, restartable } from '@belay/testkit'

/** An API that honours `Idempotency-Key`. It takes a write to `/<id>` at once, and answers 20 ms later. */
export async function serveWrites(perSecond = Infinity) {
  /** How often each id was written. */
  const written = new Map<string, number>()
  const keys = new Set<unknown>()
  const meter = meters.fixedWindow(1000)
  const server = createServer((req, res) => {
    const { url = '', headers } = req.resume()
    const now = Date.now()
    const standing = meter(now, perSecond)
    if (!standing.allowed) return void res.writeHead(429, dialects['Retry-After'](standing)).end()
    const [id, key] = [url.slice(1), headers['idempotency-key']]
    if (!key || !keys.has(key)) written.set(id, (written.get(id) ?? 0) + 1)
    keys.add(key)
    after(20, json({}))(res)
  })
  return Object.assign(await restartable(server), { written })
}
