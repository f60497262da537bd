/** Reads one header by its lower-case name, whatever holds it. */
export type HeaderReader = (name: string) => string | undefined

export const DECIMAL = /^\d+(\.\d+)?$/

/** `Date.parse` accepts nearly anything, so first the value must have the shape of one of HTTP's three dates. */
const HTTP_DATE = /^[a-z]{3,9}(, \d\d?[ -][a-z]{3}[ -]\d+ [\d:]{8} GMT| [a-z]{3} +\d\d? [\d:]{8} \d{4})$/i

/** The asctime form names no zone, and would be read as local time. */
const parseDate = (value = '') => (HTTP_DATE.test(value) ? Date.parse(value.replace(/( GMT)?$/, ' GMT')) : Number.NaN)

/** In milliseconds, if `number` is too large for a number of seconds to wait, and so is an epoch time in either unit. */
export function epochTime(number: number): number | undefined {
  if (number > 1e12) return number
  return number > 1e9 ? number * 1000 : undefined
}

/** The wait that a response asks for, in milliseconds. Nothing for none, a past date or nonsense. */
export function retryAfterOf(header: HeaderReader): number | undefined {
  const milliseconds = header('retry-after-ms') ?? ''
  if (DECIMAL.test(milliseconds)) return Number(milliseconds)
  const value = header('retry-after') ?? ''
  const isNumber = DECIMAL.test(value)
  const instant = isNumber ? epochTime(Number(value)) : parseDate(value)
  if (instant === undefined) return Math.round(Number(value) * 1000)
  // Clocks differ, so an instant is measured on the server's own.
  const wait = instant - (parseDate(header('date')) || Date.now())
  return wait > 0 ? wait : undefined
}
