import { mkdtempDisposableSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasRedis, startRedis } from '@belay/testkit'
import type { Row } from './result.ts'
import type { Place } from './runners.ts'

/** The rows of `measure`, which can ask for any number of fresh places for a job. Without Redis, a row that says so. */
export async function withPlaces(measure: (newPlace: () => Place) => Promise<Row[]>): Promise<Row[]> {
  if (!hasRedis()) {
    const value = 'skipped, since it is not installed: `apt-get install redis-server`'
    return [{ label: 'With Redis', value, skipped: true }]
  }
  using folder = mkdtempDisposableSync(join(tmpdir(), 'belay-bench-'))
  const { port, close } = await startRedis()
  let count = 0
  function newPlace(): Place {
    const queue = `job-${count++}`
    return { file: join(folder.path, queue), queue, port }
  }
  return await measure(newPlace).finally(close)
}
