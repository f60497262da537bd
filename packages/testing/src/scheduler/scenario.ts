import type { Outgoing } from '../faults/arguments.ts'
import type { Fault } from '../faults/faults.ts'

/** Names a request in every run: its route, and how many other requests on that route came before it. */
export interface Target {
  readonly route: string
  readonly nth: number
}

/** What is done in one run. */
export interface Scenario {
  /** Says it in words, and is what `only` takes. */
  readonly name: string
  readonly target?: Target
  readonly fault?: Fault
  /** The fault also meets each repeat of the request. */
  readonly isForGood?: boolean
  /** `late` holds back the target's answer. `reversed` answers the last request first, of about so many. */
  readonly order?: 'late' | { reversed: number }
  /** During the target, or in the run's wait of that number. */
  readonly abort?: 'in-request' | number
}

export const NO_FAULT: Scenario = { name: 'nothing goes wrong' }

export const isTarget = (request: Target, target: Target | undefined): boolean =>
  request.route === target?.route && request.nth === target.nth

/** What tells the calls of an RPC or GraphQL endpoint apart. */
function operationIn(body: string): string {
  if (!body.startsWith('{')) return ''
  try {
    const { operationName, query, method, action } = JSON.parse(body)
    return String(operationName ?? method ?? action ?? (/[{]/.test(query) ? query : ''))
      .replace(/\s+/g, ' ')
      .replace(/\d+/g, '')
      .slice(0, 40)
  } catch {
    return ''
  }
}

/** The same for requests that are alike. It holds no port and no id, which may differ from run to run, and no query. */
export function routeOf({ method, url, body }: Omit<Outgoing, 'call'>): string {
  const path = url.pathname.replace(/[^/]*\d[^/]*/g, (segment) => (/^v\d+$/.test(segment) ? segment : '*'))
  const host = /^(localhost|[\d.]+|\[.*)$/.test(url.hostname) ? '' : url.hostname
  return `${method} ${host}${path} ${operationIn(body)}`.trim()
}
