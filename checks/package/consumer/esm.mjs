import * as core from '@belay/core'
import * as express from '@belay/express'
import * as fastify from '@belay/fastify'
import * as hono from '@belay/hono'
import * as otel from '@belay/otel'
import * as web from '@belay/web'
import scenario from './scenario.cjs'

await scenario({ core, express, fastify, hono, otel, web })
