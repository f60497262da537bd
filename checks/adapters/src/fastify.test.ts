import { fastifyApp } from './apps.js'
import { adapterSuite } from './suite.js'

adapterSuite(fastifyApp)
