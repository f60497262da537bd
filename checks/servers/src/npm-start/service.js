// Relays UPSTREAM, and prints its own URL and each phase of its shutdown.
import { fetchJson } from '@belay/core'
import { belay, createShutdown, errorHandler } from '@belay/express'
import express from 'express'

const shutdown = createShutdown({ onClose: () => console.log('closed') })
shutdown.stopping.addEventListener('abort', () => console.log('stopping'))
process.on('exit', (code) => console.log(`exit ${code}`))

const app = express().use(belay({ signal: shutdown.signal }))
app.get('/', async (_, res) => res.json(await fetchJson(process.env.UPSTREAM)))
const server = app.use(errorHandler()).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}`)
})
shutdown.manage(server)
