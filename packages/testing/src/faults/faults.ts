// The ways in which a request goes wrong. Each looks as it does from Node's fetch, so a client judges it as in production.

/**
 * `refused`, `500` and `429` do not reach the server. With `reset`, `hang`, `stall` (half a body, then silence) and `cut`
 * (half a body, then a closed connection), it acts on the request first.
 */
export type Fault = 'refused' | 'reset' | '500' | '429' | 'hang' | 'stall' | 'cut'

export const RETRY_AFTER = 2000

/** How each reads in a sentence, after the request. A mistake is shown with the first that brings it out. */
export const FAULTS = new Map<Fault, string>([
  ['refused', 'is refused its connection'],
  ['reset', 'is reset after the server has acted'],
  ['500', 'is answered 500'],
  ['429', 'is answered 429'],
  ['hang', 'is never answered'],
  ['cut', 'is cut off in its body'],
  ['stall', 'stalls in its body'],
])

export const reachesServer = (fault: Fault | undefined): boolean =>
  fault !== 'refused' && fault !== '500' && fault !== '429'

const systemError = (message: string, fields: object) => Object.assign(new Error(message), fields)

export function refusedError(url: URL): TypeError {
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80))
  const fields = { errno: -111, code: 'ECONNREFUSED', syscall: 'connect', address: url.hostname, port }
  return new TypeError('fetch failed', { cause: systemError(`connect ECONNREFUSED ${url.hostname}:${port}`, fields) })
}

export const resetError = (): TypeError =>
  new TypeError('fetch failed', {
    cause: systemError('read ECONNRESET', { errno: -104, code: 'ECONNRESET', syscall: 'read' }),
  })

export const cutError = (): TypeError =>
  new TypeError('terminated', {
    cause: systemError('other side closed', { name: 'SocketError', code: 'UND_ERR_SOCKET' }),
  })
