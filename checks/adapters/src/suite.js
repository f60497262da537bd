import { describe } from 'vitest'
import { deadlines } from './deadlines.js'
import { disconnects } from './disconnects.js'
import { errors } from './errors.js'
import { stops } from './stops.js'

/** What every adapter must do. Each framework has a file of its own, since some replace globals. */
export function adapterSuite(start) {
  for (const group of [disconnects, deadlines, errors, stops]) describe(group.name, () => group(start))
}
