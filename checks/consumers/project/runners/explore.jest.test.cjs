const { exploreSuite } = require('./explore-suite.cjs')

exploreSuite(require('@belay/testing'), require('@belay/core'), {
  test,
  useFakeTimers: () => jest.useFakeTimers(),
  useRealTimers: () => jest.useRealTimers(),
})
