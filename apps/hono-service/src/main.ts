import { createFetch, describeError } from '@belay/core'
import { createShutdown } from '@belay/hono'
import { serve } from '@hono/node-server'
import { createApp } from './app.ts'

// In your copy, drop the stand-in, and close your pools in `onClose`.
const standIn = process.env.UPSTREAM ? undefined : await (await import('@belay/testkit')).flakyShop()

// On SIGTERM or Ctrl-C, `/ready` fails at once. After the delay, requests get 5 s to finish, then detached work gets its
// turn, and `onClose` runs when nothing needs the upstream any more.
const shutdown = createShutdown({
  delay: Number(process.env.SHUTDOWN_DELAY ?? 0),
  grace: 5000,
  async onClose() {
    await standIn?.close()
    console.log('Closed')
  },
})
const app = createApp({
  upstream: standIn?.url ?? String(process.env.UPSTREAM),
  fetch: createFetch({ attemptTimeout: 1000, circuitBreaker: true }),
  timeout: 2500,
  shutdown,
  log: (error) => console.error(describeError(error)),
})

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) =>
  console.log(`Listening on http://127.0.0.1:${port}`),
)
shutdown.manage(server)
