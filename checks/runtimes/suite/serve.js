// For Node, Bun and Deno: serve.js <hono or web> <port>
import process from 'node:process'
import { createShutdown } from '@belay/web'

const [adapter, port] = process.argv.slice(2)
const { fetch } = await import(`./${adapter}-app.js`)
const address = { hostname: '127.0.0.1', port: Number(port) }

async function serve() {
  if ('Bun' in globalThis) return globalThis.Bun.serve({ ...address, fetch })
  if ('Deno' in globalThis) return globalThis.Deno.serve(address, fetch)
  return (await import('@hono/node-server')).serve({ ...address, fetch })
}

createShutdown().manage(await serve())
