import { type Exchange, labelOf } from '../scheduler/trace.ts'
import { type Detector, retriesOf, triesOf } from './detector.ts'

const keyOf = ({ headers }: Exchange) => headers['idempotency-key'] || headers['x-idempotency-key']

/** GraphQL sends its reads by POST too. */
function isGraphqlRead({ body }: Exchange): boolean {
  try {
    const { query } = JSON.parse(body)
    return /^\s*(query\b|fragment\b|#|\{)/.test(query) && query.includes('{') && !/\bmutation\b/.test(query)
  } catch {
    return false
  }
}

export const repeatedWrite: Detector = (trace, baseline) => {
  const [first] = triesOf(trace)
  const mayHaveActed = first?.fault !== 'refused' && first?.fault !== '429'
  if (!first || !mayHaveActed || !['POST', 'PATCH'].includes(first.method) || isGraphqlRead(first)) return undefined
  const repeat = retriesOf(trace, baseline).find((each) => !keyOf(each) || keyOf(each) !== keyOf(first))
  if (!repeat) return undefined
  return {
    line: first.site.line,
    what: `${labelOf(first)} was sent again ${keyOf(repeat) ? 'with another' : 'with no'} Idempotency-Key, though the server may have acted on it.`,
    cure: 'Make one Idempotency-Key for all the attempts, as createApi({ idempotencyKey: true }) from @belay/core does, or do not retry the write.',
  }
}
