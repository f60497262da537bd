import { batch, detach, type Fetch, fetchJson, HttpError } from '@belay/core'
import { belay, errorHandler, type Shutdown } from '@belay/hono'
import { Hono } from 'hono'

interface Config {
  upstream: string
  fetch: Fetch
  timeout: number
  shutdown: Pick<Shutdown, 'signal' | 'stopping'>
  log(error: unknown): void
}

export function createApp({ upstream, fetch, timeout, shutdown, log }: Config) {
  const app = new Hono()
  app.use(belay({ timeout, fetch, signal: shutdown.signal }))

  // For a load balancer: it stops sending requests here while the others are still served.
  app.get('/ready', (c) => (shutdown.stopping.aborted ? c.text('Service Unavailable', 503) : c.text('OK')))

  // No signal is passed by hand: a read stops when its client leaves or its time runs out.
  const product = (id: string) => fetchJson<object>(`${upstream}/products/${encodeURIComponent(id)}`, { fetch })
  const post = (path: string, json: unknown) => fetchJson(upstream + path, { fetch, json })

  app.get('/products/:id', async (c) => {
    try {
      return c.json(await product(c.req.param('id')))
    } catch (error) {
      if (!(error instanceof HttpError && error.response.status === 404)) throw error
      return c.json({ error: 'No such product' }, 404)
    }
  })

  // Partial success: one bad product does not cost the others.
  app.get('/products', async (c) => {
    const ids = (c.req.query('ids') ?? '').split(',').filter(Boolean)
    if (ids.length > 50) return c.json({ error: 'Ask for at most 50 ids' }, 400)
    const { results } = await batch(ids, product, { concurrency: 4, itemTimeout: timeout / 2 })
    return c.json(results.map((each) => (each.ok ? each.value : { id: each.item, error: each.error.code })))
  })

  // A write: neither request is sent twice, and a client that hangs up cannot come between them.
  app.post('/orders', async (c) => {
    const order = await c.req.json<{ id?: number }>().catch(() => undefined)
    if (!order?.id) return c.json({ error: 'Send JSON with an id' }, 400)
    await post('/payments', order)
    await post('/shipments', order)
    detach(() => post('/audit', order), { name: 'audit', timeout, onError: log })
    return c.json({ id: order.id }, 201)
  })

  return app.onError(errorHandler({ onError: log }))
}
