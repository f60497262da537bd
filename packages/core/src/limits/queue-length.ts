import { type Check, check } from '../base/options.ts'

export const DEFAULT_QUEUE = 10_000

const length = check<number>('a whole number, 0 or more', (value: number) => value >= 0 && Math.floor(value) === value)

export const queueLength: Check<number> = (value, name) => (value === false ? Infinity : length(value, name))
