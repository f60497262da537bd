/** Whether `value` can carry properties, and be a key of a `WeakMap`. */
export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** The properties of a value that could be anything, such as what was thrown. A primitive has none. */
export const fieldsOf = (value: unknown): Record<PropertyKey, unknown> => (isObject(value) ? value : {})

/** The name of a platform object's class. Unlike `instanceof`, it holds across realms and polyfills. */
export const classOf = (value: unknown): unknown => fieldsOf(value)[Symbol.toStringTag]

export const noop = (): void => {}

/** `task`, but any call after the first does nothing. */
export function once<Args extends unknown[], T>(task: (...args: Args) => T): (...args: Args) => T | undefined {
  let pending: typeof task | undefined = task
  return (...args) => {
    const first = pending
    pending = undefined
    return first?.(...args)
  }
}

/** Whether its entries are all that it holds. Those of a function, a promise, a `Map` or a URL would be lost in silence. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]' && !(Symbol.iterator in (value as object))
