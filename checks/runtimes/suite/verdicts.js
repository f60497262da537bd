// The verdict table and resumed downloads, which core.js runs with its own cases.
import { attemptsOf, createFetch, describeError, fetchJson } from '@belay/core'
import { rejection, same } from './kit.js'

const client = (options) => createFetch({ retry: { delay: 1 }, ...options })
const HIDDEN = 'a browser does not say why a fetch failed'

/** The attempts of a GET, its code, and whether it and a POST may be sent again. */
async function verdictAt(url, init) {
  const fail = (more, options) => rejection(fetchJson(url, { ...init, ...more, fetch: client(options) }))
  const [retried, once, posted] = [await fail(), await fail({}, { retry: false }), await fail({ method: 'POST' })]
  const { code, retryable } = describeError(retried)
  same([describeError(once).code, describeError(once).retryable], [code, retryable])
  return [attemptsOf(retried).length, code, retryable, describeError(posted).retryable]
}

const PASSING = [3, 'NETWORK', true, false]
const LASTING = [1, 'NETWORK', false, false]

const row = (name, expected, hiddenOn = {}) =>
  async function check({ troubles, runtime }) {
    const hidden = runtime === 'browser' && expected === LASTING ? HIDDEN : hiddenOn[runtime]
    if (hidden) return hidden
    same(await verdictAt(troubles[name]), expected)
  }

const isWhole = (bytes) => bytes.length === 300_000 && bytes.every((byte, index) => byte === index % 251)

export const verdictCases = {
  async 'a refused POST is safe to send again, given proof that it was the first hop'({ refusing, runtime }) {
    same(await verdictAt(refusing), [3, 'NETWORK', true, runtime === 'node'])
  },
  async 'a reset and a cut body may pass, and may have been acted on'({ script }) {
    for (const answer of ['reset', 'cutOff']) same(await verdictAt(script(answer).url), PASSING)
  },
  async 'a POST that was answered 429 is safe to send again, and one answered 503 is not'({ script }) {
    same(await verdictAt(script(429).url), [3, 'HTTP_429', true, true])
    same(await verdictAt(script(503).url), [3, 'HTTP_503', true, false])
  },
  'a POST whose redirect leads nowhere is not safe': row('redirectToNowhere', PASSING),
  'a damaged TLS record may pass': row('damagedRecords', PASSING),
  'a TLS internal-error alert may pass': row('internalErrorAlert', PASSING),
  'a rejected certificate lasts': row('selfSigned', LASTING, { workerd: 'workerd says only "internal error"' }),
  'a bad Location lasts': row('badLocation', LASTING),
  'headers that are too large last': row('hugeHeaders', LASTING, { bun: 'Bun takes them' }),
  'a body that is not in its encoding lasts': row('notGzip', LASTING),
  async 'a broken upload is the caller’s fault'({ script, runtime }) {
    if (runtime === 'browser') return 'a browser streams uploads only over HTTP/2'
    if (runtime === 'workerd') return 'workerd’s fetch does not fail with its upload'
    const body = new ReadableStream({ pull: (out) => out.error(new Error('disk')) })
    const error = await rejection(client()(script('hang').url, { method: 'PUT', body, duplex: 'half' }))
    same([attemptsOf(error).length, describeError(error).code, describeError(error).retryable], [1, 'UNKNOWN', false])
  },
  async 'a download that is cut arrives whole, with its progress'({ script }) {
    for (const read of [(response) => response, (response) => new Response(response.body)]) {
      let last
      const onProgress = (progress) => {
        last = progress
      }
      const response = await client()(script('cutFile').url, { belay: { onProgress } })
      same([isWhole(new Uint8Array(await read(response).arrayBuffer())), last], [true, { loaded: 3e5, total: 3e5 }])
    }
  },
  async 'one from another origin does too, unless a browser hides its ETag'({ troubles, runtime }) {
    const response = await client()(troubles.fileElsewhere)
    const outcome = await response.arrayBuffer().then(
      (bytes) => isWhole(new Uint8Array(bytes)),
      (error) => describeError(error).code,
    )
    same(outcome, runtime === 'browser' ? 'NETWORK' : true)
  },
}
