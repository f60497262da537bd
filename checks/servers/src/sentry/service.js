// service.js <express package> <belay | bare>: a service under Sentry that calls itself, and prints what Sentry reported.
import { once } from 'node:events'
import { createServer } from 'node:http'
import * as Sentry from '@sentry/node'

const [framework, mode] = process.argv.slice(2)
const events = []
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  tracesSampleRate: 1,
  transport: () => ({ send: async () => ({}), flush: async () => true }),
  beforeSend(event) {
    events.push({ route: event.transaction, message: event.exception.values.at(-1).value })
    return null
  },
})

// Sentry instruments only what is loaded after it has started.
const { default: express } = await import(framework)
const { sleep } = await import('@belay/core')
const { belay, errorHandler } = await import('@belay/express')

const client = new AbortController()
const { promise: hangUpHandled, resolve } = Promise.withResolvers()
const router = express.Router()
router.get('/orders/:id', () => {
  throw new Error('A real fault')
})
router.get('/slow', async () => {
  const waiting = sleep(60_000)
  client.abort()
  await waiting
})

const app = express()
if (mode === 'belay') app.use(belay({ timeout: 20_000 }))
app.use('/shops/:shop', router)
app.use((error, req, _res, next) => {
  if (req.path.endsWith('/slow')) resolve()
  next(error)
})
if (mode === 'belay') app.use(errorHandler())
app.use((_error, _req, res, _next) => res.sendStatus(500))

const server = createServer(app)
await once(server.listen(0, '127.0.0.1'), 'listening')
const url = `http://127.0.0.1:${server.address().port}/shops/7`

async function reportedFor(task) {
  await task()
  await Sentry.flush()
  return events.splice(0)
}

const hangUp = () => Promise.allSettled([fetch(`${url}/slow`, { signal: client.signal }), hangUpHandled])
const report = {
  hangUp: mode === 'belay' ? await reportedFor(hangUp) : undefined,
  fault: await reportedFor(() => fetch(`${url}/orders/1`)),
}
process.stdout.write(JSON.stringify(report), () => process.exit())
