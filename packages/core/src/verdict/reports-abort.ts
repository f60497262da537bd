import { fieldsOf } from '../base/values.ts'
import { causesOf } from '../errors/find-cause.ts'
import { RetryError } from '../errors/retry-error.ts'
import { verdictOf } from './verdict-of.ts'

const ABORT_CLASS = /(Abort(ed)?|Cancel(l?ed)?)(Error)?$/
const ABORT_CODE = /^(ERR_)?(ABORTED|CANCELL?ED|STREAM_PREMATURE_CLOSE|STREAM_UNABLE_TO_PIPE)$/
const ABORT_MESSAGE = /^((the |this )?(request|operation) (was )?)?(aborted|cancell?ed)\.?$/i

/** Libraries catch an abort and throw an error of their own, often without the reason. */
function soundsLikeAbort(error: unknown): boolean {
  const { name, code, message } = fieldsOf(error)
  return (
    verdictOf(error).code === 'ABORTED' ||
    ABORT_CLASS.test(String(name)) ||
    ABORT_CODE.test(String(code)) ||
    ABORT_MESSAGE.test(String(message))
  )
}

/** Whether `error`, or one down its chain of causes, sounds like an abort. */
export function wrapsAbort(error: unknown): boolean {
  const chain = new Set([error])
  for (const each of chain) chain.add(fieldsOf(each).cause)
  return [...chain].some(soundsLikeAbort)
}

/** Whether `error`, thrown after an abort for `reason`, only reports that abort and is no failure of its own. */
export function reportsAbort(error: unknown, reason: unknown): boolean {
  if (error === reason) return true
  // A real failure that came with the abort, such as that of a rollback, must still be heard of.
  if (error instanceof AggregateError && !(error instanceof RetryError) && error.errors.length > 0) {
    return error.errors.every((member) => reportsAbort(member, reason))
  }
  return causesOf(error).includes(reason) || wrapsAbort(error)
}
