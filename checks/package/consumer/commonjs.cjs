const names = ['core', 'express', 'fastify', 'hono', 'otel', 'web']

require('./scenario.cjs')(Object.fromEntries(names.map((name) => [name, require(`@belay/${name}`)])))
