import type { AddressInfo } from 'node:net'
import { createFetch, describeError } from '@belay/core'
import { createShutdown } from '@belay/express'
import { createApp } from './app.ts'

// On SIGTERM or Ctrl-C, requests get 5 s to finish, and then detached work gets its turn.
const shutdown = createShutdown({ grace: 5000 })
const app = createApp({
  // In your copy, drop the stand-in.
  upstream: process.env.UPSTREAM ?? (await (await import('@belay/testkit')).flakyShop()).url,
  fetch: createFetch({ attemptTimeout: 1000, circuitBreaker: true }),
  timeout: 2500,
  shutdown: shutdown.signal,
  log: (error) => console.error(describeError(error)),
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
shutdown.manage(server)
