import type { Server } from 'node:http'
import { noop } from '../../base/values.ts'
import { NodeCloser } from './node-server.ts'

/** The parts that are used of a Fastify app. */
export interface FastifyApp {
  close(): PromiseLike<unknown>
  readonly server: Server
}

/**
 * Closes the app in its own way: `preClose` hooks first, and a 503 for what still arrives. Fastify runs its `onClose` hooks
 * when the server says that it has closed, so that news is held back until no request or detached work needs them.
 */
export class FastifyCloser extends NodeCloser {
  readonly #app: FastifyApp
  #appClosed: PromiseLike<unknown> | undefined
  #letAppGoOn = noop

  constructor(app: FastifyApp) {
    super(app.server)
    this.#app = app
  }

  override async close(): Promise<void> {
    const { server } = this.#app
    const { close } = server
    await new Promise((resolve) => {
      server.close = (callback) => {
        this.#letAppGoOn = () => callback?.()
        resolve(undefined)
        return server
      }
      this.#appClosed = this.#app.close()
      this.#appClosed.then(resolve, resolve)
    })
    server.close = close
    await super.close()
  }

  async cleanUp(): Promise<void> {
    this.#letAppGoOn()
    await this.#appClosed
  }
}
