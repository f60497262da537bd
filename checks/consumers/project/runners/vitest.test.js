import * as belay from '@belay/core'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterEach, expect, test, vi } from 'vitest'
import { withMocks, withNetwork } from './suite.cjs'

const runner = { test, expect, afterEach, mocker: vi }
withMocks(belay, runner)
withNetwork(belay, runner, { HttpResponse, http, setupServer })
