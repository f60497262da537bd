/** Whether `value` can carry properties, and be a key of a `WeakMap`. */
export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** The properties of a value that could be anything, such as what was thrown. A primitive has none. */
export const fieldsOf = (value: unknown): Record<PropertyKey, unknown> => (isObject(value) ? value : {})

/** The name of a platform object's class. Unlike `instanceof`, it holds across realms and polyfills. */
export const classOf = (value: unknown): unknown => fieldsOf(value)[Symbol.toStringTag]

export const noop = (): void => {}
