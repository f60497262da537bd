/** Whether its entries are all that it holds. Those of a function, a promise, a `Map` or a URL would be lost in silence. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]' && !(Symbol.iterator in (value as object))
