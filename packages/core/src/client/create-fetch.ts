import { readOptions } from '../base/options.ts'
import type { Call } from '../call/call.ts'
import { callAbove, expectWrappers } from '../call/nesting.ts'
import { openCall } from '../call/open-call.ts'
import type { Fetch, OtherFetch } from '../call/types.ts'
import type { Arguments } from '../request/arguments.ts'
import { readRequest } from '../request/read-request.ts'
import { rejecting } from '../send/to-middleware.ts'
import { assemble } from './assemble.ts'
import { type ClientOptions, type ClientSettings, clientChecks } from './options.ts'
import { type ExtraLayers, standardStack } from './stack.ts'
import { isInsideUse } from './use.ts'

const hasPassed = (call: Call | undefined, client: object): boolean =>
  call !== undefined && (call.state.client === client || hasPassed(call.above, client))

/**
 * A `fetch` that times out, retries safely, stops with its owner and leaves nothing behind. With no options it makes up
 * to 3 attempts, and allows 60 s for headers and between body chunks.
 *
 * @example
 * const client = createFetch({ timeout: 5_000, circuitBreaker: true })
 * const response = await client('https://api.example.com/users')
 */
export function createFetch(options?: ClientOptions<OtherFetch>): Fetch
/** The same. `Parameters<typeof createFetch>` takes this signature, whose options fit `ClientOptions`. */
export function createFetch(
  // biome-ignore lint/suspicious/noExplicitAny: only such a function both takes any fetch and passes for one
  options?: Omit<ClientOptions, 'fetch'> & { fetch?: ((...args: any[]) => any) | undefined },
): Fetch
export function createFetch(options?: unknown): Fetch {
  return clientFor(readOptions(clientChecks, options, 'createFetch')).fetch
}

export interface Client {
  fetch: Fetch
  /** The same, for a caller who has something to attach to the call. It may throw. */
  send(input: Arguments['input'], init?: RequestInit, prepare?: (call: Call) => Call): Promise<Response>
}

/** `createFetch`, for options that have been checked. */
export function clientFor(settings: ClientSettings, extra?: ExtraLayers): Client {
  // Where to go if the global fetch leads back to this client.
  const original = globalThis.fetch
  const globalFetch: Fetch = (input, init) => {
    const current = globalThis.fetch === fetch ? original : globalThis.fetch
    return current(input, init)
  }
  const below = settings.fetch ?? globalFetch
  const stack = assemble('client', settings, standardStack(settings, extra), extra?.overFetch?.(below) ?? below)

  const send: Client['send'] = (input, init, prepare) => {
    const incoming = readRequest(input, init)
    const above = callAbove(incoming)
    if (!settings.fetch) {
      if (hasPassed(above, settings) && !isInsideUse(settings)) return original(input, init)
      if (globalThis.fetch !== original) expectWrappers()
    }
    const call = openCall(incoming, above, settings.ambient)
    return stack(prepare ? prepare(call) : call)
  }
  const fetch = rejecting(send)
  return { fetch, send }
}
