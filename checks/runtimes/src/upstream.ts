import { cutOff, drip, type Hit, hang, json, ok, reset, serve, stall, status } from '@belay/testkit'
import { answerAsApi } from './api-upstream.ts'
import { cutFile } from './troubles.ts'

const NAMED = { cutFile: cutFile(), ok, hang, reset, stall, cutOff, json: json({ a: 1 }), endless: drip(1e6, 10, 503) }

/** `/run/<id>/<answers>` gives the answers in turn, and `/hits/<id>` lists the requests that it has had. */
export function scriptedUpstream() {
  const runs = new Map<string, Hit[]>()
  return serve((res, count, hit) => {
    const [, action, id = '', script = ''] = hit.path.split('/')
    const hits = runs.get(id) ?? []
    // On a reused connection, a browser answers a reset by sending the request again itself.
    res
      .setHeader('connection', 'close')
      .setHeader('content-type', 'application/octet-stream')
      .setHeader('cache-control', 'no-store')
    if (action === 'hits') return json(hits.map(({ body, cut }) => ({ body: `${body}`, cut })))(res)
    if (/^api\b/.test(action ?? '')) return answerAsApi(res, count, hit)
    if (action !== 'run') return status(200, { 'content-type': 'text/html' }, '<title>Belay</title>')(res)
    runs.set(id, [...hits, hit])
    const name = script.split(',')[hits.length] ?? script.split(',').at(-1)
    // Without a length, Node 20 takes a cut for the end on a connection that was to close anyway.
    if (name === 'cutOff') res.setHeader('content-length', 100)
    const answer = name === 'loop' ? status(302, { location: hit.path }) : NAMED[name as keyof typeof NAMED]
    ;(answer ?? status(Number(name)))(res, count, hit)
  })
}
