import { hasRedis, startCommand } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'

const isRun = hasRedis() || process.env.REQUIRE_REDIS
if (!isRun) console.warn('Skipping the queue example: redis-server is not installed.')

function start(env?) {
  const example = startCommand(new URL('main.ts', import.meta.url), [], env)
  onTestFinished(() => example.child.kill())
  return example
}

test.runIf(isRun)('every contact arrives once, though a worker is killed', { timeout: 90_000 }, async () => {
  const example = start()
  expect([await example.exit, example.output]).toEqual([0, expect.stringContaining('500 contacts, and 0 duplicates')])
  expect(example.output).toContain('500 jobs completed, and 1 failed')
  expect(example.output).toMatch(/refused@blocked.example failed on attempt [12] of 5.*422/)
})

test('without redis-server it says what to install', async () => {
  const example = start({ PATH: import.meta.dirname })
  expect([await example.exit, example.output]).toEqual([2, expect.stringContaining('needs redis-server')])
})
