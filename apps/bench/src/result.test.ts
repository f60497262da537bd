import { range } from '@belay/testkit'
import { expect, test } from 'vitest'
import { confidenceOf } from './result.ts'

// The ranks are those of the sign test at 5%.
test.each([
  [5, 1, 3, 5],
  [9, 2, 5, 8],
  [15, 4, 8, 12],
  [101, 41, 51, 61],
])('of %d samples, the interval runs from number %d through %d to %d', (count, low, median, high) => {
  expect(confidenceOf(range(count).map((index) => count - index))).toEqual({ low, median, high })
})
