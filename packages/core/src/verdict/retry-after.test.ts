import { expect, onTestFinished, test, vi } from 'vitest'
import { retryAfterOf } from './retry-after.ts'
import { headerReader } from './status.ts'

const waitFor = (headers) => retryAfterOf(headerReader(headers))

test.each([
  [' 7\t', 7000],
  ['0', 0],
  ['7', 7000],
  ['-3', 0],
  ['1.5', 1500],
  ['2.0', 2000],
  ['10abc', 0],
  ['0x10', 0],
  ['', 0],
  ['March 2099', 0],
  ['2099-01-01T00:00:00Z', 0],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 0],
  ['Tue, 06 Jan 2026 08:00:05 GMT', 5000],
  ['Tuesday, 06-Jan-26 08:00:05 GMT', 5000],
  ['Tue Jan  6 08:00:05 2026', 5000],
  ['Tue, 06 Jan 2026 99:99:99 GMT', 0],
])('%j is a wait of %d ms, in any time zone', (value, ms) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.useFakeTimers({ now: Date.UTC(2026, 0, 6, 8) })
  expect(waitFor({ 'retry-after': value }) ?? 0).toBe(ms)
})

test('retry-after-ms outranks it, unless that is nonsense', () => {
  expect(waitFor({ 'retry-after-ms': '250', 'retry-after': '1' })).toBe(250)
  expect(waitFor({ 'retry-after-ms': 'soon', 'retry-after': '1' })).toBe(1000)
})

test('a date is measured on the server’s clock', () => {
  expect(waitFor({ date: 'Sun, 06 Nov 1994 08:49:30 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:49:37 GMT' })).toBe(7000)
})
