import { startCommand } from '@belay/testkit'
import { expect, test } from 'vitest'

test('the demo plays every scene and ends by itself', { timeout: 90_000 }, async () => {
  const demo = startCommand(new URL('main.ts', import.meta.url))
  expect([await demo.exit, demo.output]).toEqual([0, expect.stringContaining('in 14 of 14 scenes')])
})
