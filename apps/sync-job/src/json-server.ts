import { createServer } from 'node:http'
import { listen } from '@belay/testkit'
import { rateLimit } from 'express-rate-limit'
import jsonServer from 'json-server'
import { countIn, type Item, type Upstream } from './upstream.ts'

/** Other people's servers: json-server pages and stores the records, behind express-rate-limit's quota. */
export async function startJsonServer(records: Item[], requestsASecond = 200): Promise<Upstream> {
  const tally: Upstream['tally'] = new Map()
  const router = jsonServer.router({ records, copies: [] as Item[] })
  const app = jsonServer.create()
  app.use((_request, response, next) => {
    response.on('finish', () => countIn(tally, String(response.statusCode)))
    next()
  })
  app.use(rateLimit({ windowMs: 1000, limit: requestsASecond }))
  // It has no sign-in of its own.
  app.post('/token', (_request, response) => void response.json({ access_token: 'any', expires_in: 60 }))
  app.use(router)
  const { url } = await listen(createServer(app))
  return {
    url,
    tally,
    get copies() {
      return router.db.getState().copies
    },
  }
}
