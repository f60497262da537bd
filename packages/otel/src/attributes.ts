import type { BelayEvent } from '@belay/core'
import type { Attributes } from '@opentelemetry/api'

const KNOWN_METHODS = ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'QUERY', 'TRACE']

export const methodOf = ({ method }: BelayEvent): string => (KNOWN_METHODS.includes(method) ? method : '_OTHER')

export function serverOf({ origin }: BelayEvent): Attributes {
  if (!URL.canParse(origin)) return {}
  const { hostname, port, protocol } = new URL(origin)
  return {
    'server.address': hostname.replace(/^\[|\]$/g, ''),
    'server.port': Number(port) || (protocol === 'https:' ? 443 : 80),
  }
}

/** Where a request went. The conventions want an absolute URL, so a relative one is left out. */
export const targetOf = (event: BelayEvent): Attributes =>
  URL.canParse(event.origin) ? { 'url.full': event.origin + event.path, ...serverOf(event) } : {}

/** How an attempt ended. A client counts any status from 400 up as an error; an abort has neither status nor error. */
export function outcomeOf({ status, error }: { status?: number; error?: string }): Attributes {
  const type = error ?? (status && status >= 400 ? `${status}` : undefined)
  return { ...(status && { 'http.response.status_code': status }), ...(type && { 'error.type': type }) }
}
