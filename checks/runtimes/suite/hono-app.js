// The Hono app that each runtime serves.
import { sleep } from '@belay/core'
import { belay, errorHandler } from '@belay/hono'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { cors } from 'hono/cors'
import { etag } from 'hono/etag'
import { stream, streamSSE, streamText } from 'hono/streaming'
import { afterTheDeadline, endless, never, note, RESPONSES, readUpload, stateOf, track } from './routes.js'

const idOf = (c) => c.req.query('id')
const short = belay({ timeout: 100 })
const onlyIf = (name, value, middleware) => (c, next) => (c.req.query(name) === value ? middleware(c, next) : next())
const neighbours = (place) =>
  [cors(), compress({ threshold: 0 }), etag()].map((each) => onlyIf('neighbours', place, each))

const STREAMS = { stream, streamText, streamSSE }
const OWN_RESPONSES = {
  ...RESPONSES,
  'c.text': (c) => c.text('text'),
  'c.json': (c) => c.json({ a: 1 }),
  'c.html': (c) => c.html('<p>'),
  streamSSE: (c) => streamSSE(c, (out) => out.writeSSE({ data: 'a' })),
  streamText: (c) => streamText(c, (out) => out.sleep(20).then(() => out.write('a'))),
}

/** A response from one of Hono's streaming helpers, which notes when it is cancelled. */
const helperStream = (c) =>
  STREAMS[c.req.query('helper')](c, async (out) => {
    out.onAbort(() => note(idOf(c), 'cancelled'))
    await out.write('.')
    while (!out.aborted) await out.sleep(20)
  })
const endlessResponse = (c) => (c.req.query('helper') ? helperStream(c) : c.body(endless(idOf(c))))

export const { fetch } = new Hono()
  .onError(errorHandler({ onError() {} }))
  .get('/state/:id', (c) => c.text(stateOf(c.req.param('id'))))
  .use(...neighbours('outside'))
  .use((c, next) => (c.req.query('plain') ? next() : belay()(c, next)))
  .use(...neighbours('inside'))
  .get('/response', (c) => OWN_RESPONSES[c.req.query('name')](c))
  .post('/upload', short, async (c) => c.text(await readUpload(idOf(c), c.req).catch(() => '')))
  .get('/endless', endlessResponse)
  .get('/late-stream', short, (c) => afterTheDeadline().then(() => endlessResponse(c)))
  .get(
    '/late-next',
    short,
    (_c, next) =>
      afterTheDeadline()
        .then(next)
        .finally(() => note('late-next', 'over')),
    (c) => note(idOf(c), 'started'),
  )
  .use((c, next) => {
    track(idOf(c), c.var.belay.signal)
    return next()
  })
  .all('/relay', async (c) =>
    c.text(await (await c.var.belay.fetch(c.req.query('to'), { belay: { throwOnError: true } })).text()),
  )
  .get('/pass', (c) => c.var.belay.fetch(c.req.query('to')))
  .get('/late', short, (c) => c.header('cache-control', 'max-age=60') ?? never())
  .get('/stream', short, (c) =>
    stream(c, async (out) => {
      for (let left = Number(c.req.query('ticks')); left > 0 && !c.var.belay.signal.aborted; left--) {
        await out.write('.')
        await sleep(30).catch(() => {})
      }
    }),
  )
