// Counts the requests that must not be sent twice, on their call and on each task around it.

import { noop, once } from '../base/values.ts'
import type { Call, Send } from '../call/call.ts'
import { watchFailedHops } from '../call/first-hop.ts'
import { verdictOn } from '../call/judge.ts'
import { answerOf, type RequestOutcome, sendObserved } from '../call/outcome.ts'
import { isIdempotent, SAFE_METHODS } from '../request/arguments.ts'
import { mistakeIn } from '../request/mistake.ts'
import { currentItem } from '../signal/job-item.ts'
import { type OutcomeRecord, openResponseRecord, recordOf } from '../verdict/record.ts'
import { tasksAround } from '../verdict/task-lifetime.ts'
import { markUnsafe } from '../verdict/verdict-of.ts'
import type { ItemWrites } from './item-writes.ts'

/** The call above, unless a middleware has made a different request of its own. */
const sameCallAbove = ({ above, method }: Call) => (above?.method === method ? above : undefined)

/** Whether making the whole call again can do no harm. A key that was added on the way would be another one next time. */
function isRepeatable(call: Call): boolean {
  const above = sameCallAbove(call)
  if (above) return isRepeatable(above)
  const retry = call.plan.retry || undefined
  return isIdempotent(call.state.given) || Boolean(retry?.methods?.includes(call.method))
}

/** A response's record also holds the way to take its request off the counts. */
type WithTakeBack = OutcomeRecord & { takeBack?: () => void }

function addTakeBack(response: Response, takeBack: () => void): void {
  const record: WithTakeBack = openResponseRecord(response)
  const below = record.takeBack
  record.takeBack = () => {
    below?.()
    takeBack()
  }
}

/** For a layer above that learns later that the request behind `response` did nothing. */
export const takeBackSideEffect = (response: Response): void =>
  (recordOf(response) as WithTakeBack | undefined)?.takeBack?.()

/** A request counts from when it leaves, since a timeout may come at any moment. Proof that it did nothing takes it back. */
function sendCounted(call: Call, next: Send): Promise<Response> {
  call.lifetime.throwIfAborted()
  watchFailedHops()
  const counters: { sideEffects: number }[] = tasksAround(call.lifetime)
  for (let each: Call | undefined = call; each; each = sameCallAbove(each)) counters.push(each.state)
  for (const counter of counters) counter.sideEffects++

  const takeBack = once(() => {
    for (const counter of counters) counter.sideEffects--
  })

  return sendObserved(call, next, (outcome) => {
    const { mayHaveActed, transient } = verdictOn(call, outcome)
    if (!mayHaveActed) takeBack()
    else if (outcome.response) addTakeBack(outcome.response, takeBack)
    // Whoever makes an error of this response takes its verdict.
    if (outcome.response && transient && call.state.sideEffects > 0) markUnsafe(outcome.response)
  })
}

/** For a job, a 4xx is proof too. A 408 or 409 may come of a write that is still at work. */
function didNothing(call: Call, outcome: RequestOutcome): boolean {
  const { status = 0, redirected } = answerOf(outcome) ?? {}
  const isRefused = status >= 400 && status < 500 && status !== 408 && status !== 409 && !redirected
  const wasNeverSent = !status && mistakeIn(call) !== undefined
  return isRefused || wasNeverSent || !verdictOn(call, outcome).mayHaveActed
}

async function sendOnRecord(item: ItemWrites, call: Call, next: Send): Promise<Response> {
  call.lifetime.throwIfAborted()
  watchFailedHops()
  const holding = item.hold(call)
  const takeBack = await call.lifetime.race(holding).catch((error) => {
    holding.then((takeBackLate) => takeBackLate(), noop)
    throw error
  })
  if (call.lifetime.aborted) takeBack()
  return sendObserved(call, next, (outcome) => {
    if (didNothing(call, outcome)) takeBack()
    else if (outcome.response) addTakeBack(outcome.response, takeBack)
  })
}

export function countingSideEffects(next: Send): Send {
  const counted: Send = (call) => (isRepeatable(call) ? next(call) : sendCounted(call, next))
  return (call) => {
    const item = SAFE_METHODS.includes(call.method) ? undefined : currentItem<ItemWrites>()
    return item ? sendOnRecord(item, call, counted) : counted(call)
  }
}
