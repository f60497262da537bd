const belay = require('@belay/core')
const { withMocks, withNetwork } = require('./suite.cjs')

const runner = { test, expect, afterEach, mocker: jest }
withMocks(belay, runner)
// jest's own jsdom has no fetch, Request or Response, and MSW cannot load without them.
if (globalThis.fetch) withNetwork(belay, runner, { ...require('msw'), ...require('msw/node') })
