import { createServer } from 'node:http'
import { belay } from '@belay/hono'
import { listen, serve, status, until } from '@belay/testkit'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { cache } from 'hono/cache'
import { stream } from 'hono/streaming'
import { describe, expect, test, vi } from 'vitest'

/** Node has no Cache API. Like a real one, this keeps a response only if its body can be read to the end. */
function stubCaches() {
  const bodies = new Map<string, string>()
  const store = {
    match: async (key: string) => (bodies.has(key) ? new Response(bodies.get(key)) : undefined),
    put: async (key: string, response: Response) => void bodies.set(key, await response.text()),
  }
  vi.stubGlobal('caches', { open: async () => store })
  return bodies
}

const relays = {
  'the body itself': (_, body) => new Response(body),
  'the stream helper, piping': (c, body) => stream(c, (out) => out.pipe(body)),
  'the stream helper, writing': (c, body) =>
    stream(c, async (out) => {
      for await (const chunk of body) await out.write(chunk)
    }),
}

describe.each(['outside', 'inside'])('with the cache %s belay()', (place) => {
  test.each(Object.keys(relays))('a relay that a hang-up has cut is not cached: %s', async (name) => {
    // The helper prints what its callback throws.
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const bodies = stubCaches()
    const upstream = await serve((res) => res.write('half'), status(200, {}, 'half and half'))
    const layers = [cache({ cacheName: 'pages' }), belay()]
    const app = new Hono().use(...(place === 'outside' ? layers : layers.reverse()))
    app.get('/', async (c) => relays[name](c, (await c.var.belay.fetch(upstream.url)).body))
    const puts = []
    const context = { waitUntil: (put) => puts.push(put.catch(() => {})), passThroughOnException() {}, props: {} }
    const listener = getRequestListener((request, env) => app.fetch(request, env, context))
    const { url } = await listen(createServer(listener))

    const reader = (await fetch(url)).body.getReader()
    await reader.read()
    await reader.cancel()
    await until(() => upstream.hits[0].cut)
    expect(await Promise.all(puts)).toHaveLength(1)
    expect([...bodies.values()]).toEqual([])

    // A whole one is.
    expect(await (await fetch(url)).text()).toBe('half and half')
    await Promise.all(puts)
    expect(await (await fetch(url)).text()).toBe('half and half')
    expect(upstream.hits).toHaveLength(2)
  })
})
