import { mock, test } from 'node:test'
import * as belay from '@belay/core'
import * as testing from '@belay/testing'
import { exploreSuite } from './explore-suite.cjs'

exploreSuite(testing, belay, {
  test,
  useFakeTimers: () => mock.timers.enable(),
  useRealTimers: () => mock.timers.reset(),
})
