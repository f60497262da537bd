import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'

async function report(framework: string, mode: string) {
  const args = [join(import.meta.dirname, 'sentry/service.js'), framework, mode]
  return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: 25_000 })).stdout)
}

describe.each(['express4', 'express'])('Sentry on %s', (framework) => {
  let reports: Record<'bare' | 'belay', { fault: unknown[]; hangUp: unknown[] }>
  beforeAll(async () => {
    const [bare, belay] = await Promise.all([report(framework, 'bare'), report(framework, 'belay')])
    reports = { bare, belay }
  }, 30_000)

  test("a mounted router's route keeps its prefix, as without Belay", () => {
    expect(reports.bare.fault).toMatchObject([{ route: 'GET /shops/:shop/orders/:id' }])
    expect(reports.belay.fault).toEqual(reports.bare.fault)
  })

  test('a real error is an event', () => {
    expect(reports.belay.fault).toMatchObject([{ message: 'A real fault' }])
  })

  test('a hang-up is none', () => {
    expect(reports.belay.hangUp).toEqual([])
  })
})
