import { fieldsOf, isObject } from '../base/values.ts'

/** `error` and all that can be reached from it through `cause` and `errors`, nearest first, each once. */
export function causesOf(error: unknown): unknown[] {
  // A Set visits what is added while it is being iterated, and ignores repeats, which ends cycles.
  const found = new Set([error])
  for (const each of found) {
    if (!isObject(each)) continue
    if (each.cause !== undefined) found.add(each.cause)
    if (Array.isArray(each.errors)) for (const member of each.errors) found.add(member)
  }
  return [...found]
}

/** The system's code for a failure, which Node puts on the cause and Bun on the error. */
export function systemCodeOf(error: unknown): string | undefined {
  const { code, cause } = fieldsOf(error)
  return [fieldsOf(cause).code, code].find((each) => typeof each === 'string')
}

/**
 * The nearest error of a class, or that passes a test, among `error`, its `cause` and its `errors`, to any depth.
 *
 * @example findCause(error, TimeoutError)?.phase
 */
export function findCause<T>(error: unknown, match: abstract new (...args: never[]) => T): T | undefined
export function findCause<T>(error: unknown, match: (cause: unknown) => cause is T): T | undefined
export function findCause(error: unknown, match: (cause: unknown) => unknown): unknown
// biome-ignore lint/complexity/noBannedTypes: a class or a predicate
export function findCause(error: unknown, match: Function): unknown {
  // A class's prototype is read-only, a plain function's is not; an old-style error class inherits from Error.
  const isClass =
    match.prototype instanceof Error || Object.getOwnPropertyDescriptor(match, 'prototype')?.writable === false
  return causesOf(error).find((cause) => (isClass ? cause instanceof match : match(cause)))
}
