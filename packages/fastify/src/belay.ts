import { lifecycles, type RequestBelay, type ServerOptions } from '@belay/core/server'
import type { FastifyPluginAsync, FastifyRequest, onRequestHookHandler, RegisterOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { guardHooks, guardRouteHooks } from './hooks.ts'
import { FastifyHost, lifecycleOf } from './host.ts'
import { guardHandler } from './route.ts'

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's signal, and a fetch that stops with it. Set by the `belay` plugin. */
    belay: RequestBelay
  }

  interface FastifyContextConfig {
    /** This route's own options. They override the plugin's, except that they can only shorten the deadline. */
    belay?: BelayOptions | undefined
  }
}

/** The options of the `belay` plugin, and of a route's `config.belay`. */
export type BelayOptions = ServerOptions<FastifyRequest>

function onRequest(options: BelayOptions): onRequestHookHandler {
  const open = lifecycles(options)
  return function belay(request, reply, done) {
    const lifecycle = open(request, lifecycleOf(request) ?? new FastifyHost(request, reply))
    request.belay = lifecycle
    lifecycle.host.proceed(lifecycle, done)
  }
}

const plugin: FastifyPluginAsync<BelayOptions & RegisterOptions> = async (app, given) => {
  // Fastify passes its own options for `register` along with the plugin's.
  const { prefix, logLevel, logSerializers, ...options } = given
  app.addHook('onRequest', onRequest(options))
  // A scope that registers the plugin again inherits the rest.
  if (app.hasRequestDecorator('belay')) return
  app.decorateRequest('belay')
  app.addHook('onRoute', (route) => {
    route.handler = guardHandler(route)
    guardRouteHooks(route)
    if (route.config?.belay) route.onRequest = [onRequest(route.config.belay), route.onRequest ?? []].flat()
  })
  app.addHook('onError', (request, _reply, error, done) => {
    lifecycleOf(request)?.host.fail(error)
    done()
  })
  guardHooks(app)
}

/**
 * Gives each request a signal that aborts when its client leaves or `timeout` (default: none) passes, as
 * `request.belay.signal` and as the ambient signal.
 *
 * @example await app.register(belay, { timeout: 10_000 })
 */
export const belay: FastifyPluginAsync<BelayOptions> = fastifyPlugin(plugin, { name: '@belay/fastify', fastify: '5.x' })
