import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as pause } from 'node:timers/promises'

const REQUESTS_A_SECOND = 30

/** An API to try the job on. It is slow, fails three requests in ten, has a quota, and refuses one domain. It stores nothing. */
export async function startLocalApi(): Promise<string> {
  let quota = { resetAt: 0, used: 0 }
  const server = createServer(async (req, res) => {
    const body = await text(req).catch(() => '')
    if (Date.now() >= quota.resetAt) quota = { resetAt: Date.now() + 1000, used: 0 }
    if (++quota.used > REQUESTS_A_SECOND) return res.writeHead(429, { 'retry-after': '1' }).end()
    await pause(50 + Math.random() * 150)
    const luck = Math.random()
    if (luck < 0.1) req.socket.resetAndDestroy()
    else res.writeHead(luck < 0.3 ? 503 : body.includes('@blocked.example') ? 422 : 201).end()
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/contacts`
}
