import { isObject } from './values.ts'

/** Returns an option in the form that the code uses, or throws an error that names it. */
export type Check<T> = (value: unknown, name: string) => T

/** What `readOptions` gives for a table of checks. */
export type Checked<Table> = { [Name in keyof Table]?: Table[Name] extends Check<infer T> ? T : never }

/** Only numbers are quoted back: any other value might be a secret. */
export function refuse(value: unknown, name: string, expected: string): never {
  const isNumber = typeof value === 'number'
  throw new (isNumber ? RangeError : TypeError)(`${name} must be ${expected}, not ${isNumber ? value : typeof value}`)
}

export const check =
  <T>(expected: string, holds: (value: never) => unknown): Check<T> =>
  (value, name) =>
    holds(value as never) ? (value as T) : refuse(value, name, expected)

export const amount = check<number>('a number, 0 or more', (value: number) => typeof value === 'number' && value >= 0)
export const count = check<number>(
  'a whole number above 0',
  (value: number) => value > 0 && (Number.isInteger(value) || value === Infinity),
)
export const flag = check<boolean>('true or false', (value) => typeof value === 'boolean')
export const list = check<unknown[]>('an array', Array.isArray)

export const requiredSignal: Check<AbortSignal> = (value, name) => {
  if (isObject(value) && typeof value.addEventListener === 'function') return value as unknown as AbortSignal
  throw new TypeError(`${name} must be an AbortSignal, not ${typeof value}`)
}

/** As for fetch, `null` is no signal. */
export const abortSignal: Check<AbortSignal | undefined> = (value, name) =>
  value === null || value === undefined ? undefined : requiredSignal(value, name)

/** An amount that `false` turns off. */
export const limit: Check<number> = (value, name) => (value === false ? Infinity : amount(value, name))

/** A count that `false` turns off. */
export const capacity: Check<number> = (value, name) => (value === false ? Infinity : count(value, name))

export const callback = <T>(): Check<T> => check('a function', (value) => typeof value === 'function')

export const listOf =
  <T>(each: Check<T>): Check<T[]> =>
  (value, name) =>
    list(value, name).map((item) => each(item, name))

/** Checks each option against `table`, refuses unknown names, and drops those that are `undefined`. */
export function readOptions<Table extends Record<string, Check<unknown>>>(
  table: Table,
  given: unknown = {},
  name: string,
): Checked<Table> {
  if (!isObject(given)) throw new TypeError(`${name} takes an options object`)
  const options: Record<string, unknown> = {}
  for (const key in given) {
    if (given[key] === undefined) continue
    if (!Object.hasOwn(table, key))
      throw new TypeError(`${name} has no option ${key}; it takes ${Object.keys(table).join(', ')}`)
    options[key] = table[key]?.(given[key], `${name}.${key}`)
  }
  return options as Checked<Table>
}

/** An option that is `false`, `true` for its defaults, or a table of its own. */
export const switchable =
  <Table extends Record<string, Check<unknown>>>(table: Table): Check<Checked<Table> | false> =>
  (value, name) => {
    if (value === false) return false
    if (value !== true && !isObject(value)) {
      throw new TypeError(`${name} takes true, false or an object of ${Object.keys(table).join(', ')}`)
    }
    return readOptions(table, value === true ? {} : value, name)
  }
