// What the Hono app and the web app share.
import { sleep } from '@belay/core'

const states = new Map()

/** How a request stands: `live`, the name of its signal's reason, or what became of its stream. */
export const stateOf = (id) => states.get(id) ?? 'unknown'

export const note = (id, state) => void states.set(id, state)

export function track(id, signal) {
  note(id, 'live')
  signal.addEventListener('abort', () => note(id, signal.reason.name))
}

export const never = () => new Promise(() => {})

export const afterTheDeadline = () => sleep(99_000).catch(() => new Promise((resolve) => setTimeout(resolve, 20)))

/** A stream that never ends, and notes when it is cancelled. */
export const endless = (id) =>
  new ReadableStream({
    start: (controller) => controller.enqueue(Uint8Array.of(46)),
    cancel: () => note(id, 'cancelled'),
  })

/** Reads an upload, and notes when that is over. */
export const readUpload = (id, request) => request.text().finally(() => note(id, 'ended'))

export function ticks(count, ms) {
  return new ReadableStream({
    async pull(controller) {
      await sleep(ms)
      if (count-- > 0) controller.enqueue(Uint8Array.of(46))
      else controller.close()
    },
  })
}

const cookies = [
  ['set-cookie', 'a=1'],
  ['set-cookie', 'b=2'],
]

/** Responses that must go out with Belay as they do without it. */
export const RESPONSES = {
  text: () => new Response('text'),
  'long text': () => new Response('x'.repeat(300_000)),
  'empty text': () => new Response(''),
  json: () => Response.json({ a: 1 }, { status: 201, statusText: 'Made', headers: cookies }),
  bytes: () => new Response(Uint8Array.of(65, 66)),
  buffer: () => new Response(Uint8Array.of(65, 66).buffer),
  blob: () => new Response(new Blob(['<p>'], { type: 'text/html' })),
  form: () => new Response(new URLSearchParams({ a: '1' })),
  nothing: () => new Response(null, { status: 204 }),
  redirect: () => Response.redirect('http://127.0.0.1/elsewhere', 307),
  stream: () => new Response(ticks(3, 20), { headers: { 'content-type': 'text/event-stream' } }),
  file: () => new Response(globalThis.Bun?.file('kit.js') ?? 'Only Bun has files as bodies'),
}
