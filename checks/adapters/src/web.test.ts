import { createAdaptorServer } from '@hono/node-server'
import { webApp } from './apps.js'
import { adapterSuite } from './suite.js'

adapterSuite(Object.assign(webApp(createAdaptorServer), { answersErrors: true }))
