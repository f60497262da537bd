import { createServer } from 'node:http'
import { json as readJson } from 'node:stream/consumers'
import { cutOff, drip, hang, json, listen, reset, stall, status } from '@belay/testkit'

/** A write that is refused is not done, and may be sent again. */
const REFUSALS = [status(429), status(429, { 'retry-after': '1' })]
const FAULTS = [reset, hang, stall, cutOff, drip(20, 30), status(503), ...REFUSALS]
const WRITES = ['/payments', '/shipments', '/audit']

/** Misbehaves for three requests in ten, and counts each order's writes in memory that is taken up front. */
export async function hostileUpstream(random: () => number, orders: number) {
  const writes = new Uint8Array((orders + 1) * WRITES.length)
  const server = createServer({ keepAliveTimeout: 3000 }, async (req, res) => {
    const fault = random() < 0.3 ? FAULTS[Math.floor(random() * FAULTS.length)] : undefined
    if (req.method === 'POST' && !(fault && REFUSALS.includes(fault))) {
      const order = (await readJson(req).catch(() => undefined)) as { id: number } | undefined
      const slot = (order?.id ?? 0) * WRITES.length + WRITES.indexOf(req.url ?? '')
      if (order) writes[slot] = (writes[slot] ?? 0) + 1
    }
    const answer = fault ?? json({ ok: true })
    answer(res)
  })
  return { ...(await listen(server)), writes }
}
