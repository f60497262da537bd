import { batch, detach, type Fetch, fetchJson, HttpError } from '@belay/core'
import { belay, errorHandler, type Shutdown } from '@belay/express'
import express from 'express'

interface Config {
  upstream: string
  fetch: Fetch
  timeout: number
  shutdown: Pick<Shutdown, 'signal' | 'stopping'>
  log(error: unknown): void
}

export function createApp({ upstream, fetch, timeout, shutdown, log }: Config) {
  const app = express()
  app.use(belay({ timeout, fetch, signal: shutdown.signal }), express.json())

  // For a load balancer: it stops sending requests here while the others are still served.
  app.get('/ready', (_, res) => res.sendStatus(shutdown.stopping.aborted ? 503 : 200))

  // No signal is passed by hand: a read stops when its client leaves or its time runs out.
  const product = (id: string) => fetchJson(`${upstream}/products/${encodeURIComponent(id)}`, { fetch })
  const post = (path: string, json: unknown) => fetchJson(upstream + path, { fetch, json })

  app.get('/products/:id', async (req, res) => {
    try {
      res.json(await product(req.params.id))
    } catch (error) {
      if (!(error instanceof HttpError && error.response.status === 404)) throw error
      res.status(404).json({ error: 'No such product' })
    }
  })

  // Partial success: one bad product does not cost the others.
  app.get('/products', async (req, res) => {
    const ids = String(req.query.ids ?? '')
      .split(',')
      .filter(Boolean)
    if (ids.length > 50) return void res.status(400).json({ error: 'Ask for at most 50 ids' })
    const { results } = await batch(ids, product, { concurrency: 4, itemTimeout: timeout / 2 })
    res.json(results.map((each) => (each.ok ? each.value : { id: each.item, error: each.error.code })))
  })

  // A write: neither request is sent twice, and a client that hangs up cannot come between them.
  app.post('/orders', async (req, res) => {
    const order = req.body
    if (!order?.id) return void res.status(400).json({ error: 'Send JSON with an id' })
    await post('/payments', order)
    await post('/shipments', order)
    detach(() => post('/audit', order), { name: 'audit', timeout, onError: log })
    res.status(201).json({ id: order.id })
  })

  return app.use(errorHandler({ onError: log }))
}
