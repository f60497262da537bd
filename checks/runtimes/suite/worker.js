// For workerd.
import { runCore } from './core.js'
import * as hono from './hono-app.js'
import * as web from './web-app.js'

const core = {
  fetch: async (request) => Response.json(request.method === 'POST' ? await runCore(await request.json()) : []),
}

export default {
  fetch: (request, env, context) => ({ core, hono, web })[env.SUITE].fetch(request, env, context),
}
