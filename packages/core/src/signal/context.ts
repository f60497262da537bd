// The one async context. As in Go, it is a chain, and each link gives a lifetime or a value to the code below it.
import { builtinModule } from '../base/builtin-module.ts'
import { singleton } from '../base/singleton.ts'
import type { Lifetime } from './lifetime.ts'

export interface Context {
  /** The ambient lifetime. None inside `shield`. */
  readonly lifetime: Lifetime | undefined
  outer: Context | undefined
  /** A closed link has no say in the ambient lifetime: the code below it belongs to the outer one. */
  readonly closed: boolean
  readonly key?: unknown
  readonly value?: unknown
}

/** The part of `AsyncLocalStorage` that Belay uses. */
interface Storage {
  getStore(): Context | undefined
  run<T>(context: Context, task: () => T): T
}

interface Host {
  AsyncLocalStorage?: new () => Storage
}

/**
 * For runtimes with no `AsyncLocalStorage`. A value lasts until the first `await`. A lifetime is not kept at all, since
 * one that reached only some of a task's calls would be worse than none.
 */
function synchronousStorage(): Storage {
  let current: Context | undefined
  return {
    getStore: () => current,
    run(context, task) {
      const before = current
      if (context.key) current = context
      try {
        return task()
      } finally {
        current = before
      }
    },
  }
}

export const contexts = singleton('context', (): Storage => {
  const { AsyncLocalStorage } = builtinModule<Host>('node:async_hooks') ?? (globalThis as Host)
  return AsyncLocalStorage ? new AsyncLocalStorage() : synchronousStorage()
})

export const ambient = (): Lifetime | undefined => {
  let context = contexts.getStore()
  while (context?.closed) context = context.outer
  return context?.lifetime
}

/** Whether this code has been started by the task that runs under `lifetime`, through any shield. */
export function isUnder(lifetime: Lifetime): boolean {
  let context = contexts.getStore()
  while (context && (context.closed || context.lifetime !== lifetime)) context = context.outer
  return context !== undefined
}

/** The context for new work to hang from: the current one, without the links at its end that no longer matter. */
export function currentContext(): Context | undefined {
  let context = contexts.getStore()
  while (context?.closed && !context.key) context = context.outer
  return context
}

const isShield = (context: Context) => !context.closed && !context.lifetime

/**
 * Runs `task` in a context with no lifetime. That never closes, so it first drops the links above it that no longer matter:
 * work that detaches itself again and again would otherwise keep every earlier round.
 */
export function withNoOwner<T>(task: () => T): T {
  const shielded: Context = { lifetime: undefined, outer: contexts.getStore(), closed: false }
  for (let link: Context | undefined = shielded; link; link = link.outer) {
    while (link.outer && isSpent(link.outer, link)) link.outer = link.outer.outer
  }
  return contexts.run(shielded, task)
}

const isSpent = (outer: Context, link: Context) => (outer.closed ? !outer.key : isShield(outer) && isShield(link))

/** Runs `task`, and all that it starts, with `value` under `key`. A shield does not hide it. */
export const withValue = <T>(key: NonNullable<unknown>, value: unknown, task: () => T): T =>
  contexts.run({ lifetime: undefined, outer: currentContext(), closed: true, key, value }, task)

/** The nearest value under `key`. */
export function valueFor<T>(key: NonNullable<unknown>): T | undefined {
  let context = contexts.getStore()
  while (context && context.key !== key) context = context.outer
  return context?.value as T | undefined
}
