// Counts what leaves this process. Every entrant sends through undici, so all are counted in the same way.
import { subscribe } from 'node:diagnostics_channel'

interface Message {
  request: { origin: string | URL; path: string }
}

/** `requests` includes those that found no connection. `written` is how often each path went onto one. */
export function watchWire(origin: string) {
  const wire = { requests: 0, written: new Map<string, number>() }
  const on = (channel: string, count: (path: string) => void) =>
    subscribe(channel, (message) => {
      const { request } = message as Message
      if (new URL(request.origin).origin === origin) count(request.path)
    })
  on('undici:request:create', () => wire.requests++)
  on('undici:client:sendHeaders', (path) => wire.written.set(path, (wire.written.get(path) ?? 0) + 1))
  return wire
}
