import { afterEach, expect, test, vi } from 'vitest'
import { quotaResetOf, readQuotas } from './quota-headers.ts'

// The origin's clock is years from ours.
const date = 'Tue, 14 Nov 2023 22:13:20 GMT'
const epoch = 1_700_000_000
const read = (headers) => readQuotas(new Headers({ date, ...headers }))
const resetOf = (headers) => quotaResetOf(readQuotas(new Headers({ date, ...headers })))

afterEach(() => vi.useRealTimers())

test.each([
  ['IETF 06', { 'ratelimit-limit': '9, 9;w=5', 'ratelimit-remaining': '4', 'ratelimit-reset': '3' }, { limit: 9 }],
  ['IETF 07', { ratelimit: 'limit=9, remaining=4, reset=3', 'ratelimit-policy': '9;w=5' }, { limit: 9 }],
  ['IETF 08', { ratelimit: '"a, b";r=4;t=3', 'ratelimit-policy': '"c";q=1;w=1, "a, b";q=9;w=5' }, { limit: 9 }],
  ['IETF 08 with spaces', { ratelimit: '"api"; r=4; t=3' }, {}],
  ['IETF 08 without a reset', { ratelimit: '"api";r=4' }, { reset: undefined }],
  ['IETF 12', { ratelimit: 'api;a=4;w=3', 'ratelimit-policy': '"api";q=9;qu="requests";w=5' }, { limit: 9 }],
  ['GitLab', { 'ratelimit-remaining': '4', 'ratelimit-reset': `${epoch + 3}`, 'ratelimit-resettime': date }, {}],
  [
    'GitHub',
    { 'x-ratelimit-limit': '9', 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': `${epoch + 3}` },
    { limit: 9 },
  ],
  ['Okta', { 'x-rate-limit-remaining': '4', 'x-rate-limit-reset': `${epoch + 3}` }, {}],
  ['Sentry', { 'x-sentry-rate-limit-remaining': '4', 'x-sentry-rate-limit-reset': `${epoch + 3}` }, {}],
  ['Reddit', { 'x-ratelimit-remaining': '4.0', 'x-ratelimit-reset': '3' }, {}],
  ['Discord', { 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': `${epoch + 3.5}` }, { reset: 3500 }],
  [
    'Discord, relative',
    { 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': `${epoch + 3.5}`, 'x-ratelimit-reset-after': '3' },
    {},
  ],
  ['OpenRouter', { 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': `${epoch + 3}000` }, {}],
  ['Atlassian', { 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': '2023-11-14T22:14Z' }, { reset: 40_000 }],
  [
    'OpenAI',
    { 'x-ratelimit-remaining-requests': '4', 'x-ratelimit-reset-requests': '1h6m0.5s' },
    { reset: 3_960_500, refills: true },
  ],
  [
    'OpenAI, soon',
    { 'x-ratelimit-remaining-tokens': '4', 'x-ratelimit-reset-tokens': '12ms' },
    { reset: 12, refills: true, countsRequests: false },
  ],
  ['Azure', { 'x-ratelimit-remaining-requests': '-1' }, { remaining: undefined, reset: undefined, refills: true }],
  [
    'Anthropic',
    {
      'anthropic-ratelimit-requests-remaining': '4',
      'anthropic-ratelimit-requests-reset': '2023-11-14T23:13:23+01:00',
    },
    { refills: true },
  ],
  ['Docker Hub', { 'ratelimit-remaining': '4;w=21600' }, { reset: undefined }],
  [
    'bytes',
    { ratelimit: '"up";r=4;t=3', 'ratelimit-policy': '"up";q=9;qu="content-bytes"' },
    { limit: 9, countsRequests: false },
  ],
])('reads %s', (_, headers, differences) => {
  expect(read(headers)).toEqual([{ remaining: 4, reset: 3000, countsRequests: true, refills: false, ...differences }])
})

test.each(['', 'soon', '-3', '0x10', '1e3', '10abc', '5s later', '2023-99-99T00:00Z'])('ignores %j', (value) => {
  const [quota] = read({ 'x-ratelimit-remaining': value, 'x-ratelimit-reset': value })
  expect(quota).toMatchObject({ remaining: undefined, reset: undefined })
})

test('ignores other headers, and a cached response', () => {
  expect(read({ 'retry-after': '2', 'x-credits-remaining': '0' })).toEqual([])
  expect(read({ age: '5', ratelimit: '"api";r=0;t=3' })).toEqual([])
  expect(read({ age: '0', ratelimit: '"api";r=0;t=3' })).toHaveLength(1)
})

test('a refusal waits for the last reset of the quotas that are spent', () => {
  expect(resetOf({ ratelimit: '"second";r=0;t=1, "minute";r=0;t=40, "day";r=7;t=9000' })).toBe(40_000)
  expect(
    resetOf({
      'x-ratelimit-remaining-requests': '30',
      'x-ratelimit-reset-requests': '6m0s',
      'x-ratelimit-remaining-tokens': '0',
      'x-ratelimit-reset-tokens': '2s',
    }),
  ).toBe(2000)
  expect(resetOf({ 'x-ratelimit-reset': '3' })).toBe(3000)
})

test('a refusal names no reset if something is left, or the reset has passed', () => {
  expect(resetOf({})).toBeUndefined()
  expect(resetOf({ 'x-ratelimit-remaining': '4000', 'x-ratelimit-reset': `${epoch + 3000}` })).toBeUndefined()
  expect(resetOf({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${epoch - 5}` })).toBeUndefined()
})

test('without a Date, an instant is measured against our own clock', () => {
  vi.useFakeTimers({ now: epoch * 1000 + 250 })
  expect(quotaResetOf(readQuotas(new Headers({ 'x-ratelimit-reset': `${epoch + 3}` })))).toBe(2750)
})
