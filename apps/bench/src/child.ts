import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts a file of this folder in its own process, and gives the first message that it sends. */
export async function startChild<T>(file: string, ...args: string[]) {
  const child = fork(new URL(file, import.meta.url), args, { execArgv: ['--expose-gc'] })
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${file} ${args} has ended`)))
  const nextMessage = async () => (await Promise.race([once(child, 'message'), died]))[0]
  function ask<Reply>(amount: number): Promise<Reply> {
    child.send(amount)
    return nextMessage()
  }
  return {
    message: (await nextMessage()) as T,
    /** Has it do `amount` of its work, and gives its reply. */
    ask,
    /** Has it do `amount` of its work, if it has any, and gives its microseconds of CPU since it was last asked. */
    cpuTime: (amount = 0) => ask<number>(amount),
    [Symbol.dispose]: () => void child.kill(),
  }
}

/** Sends the parent its first message, and then answers its `ask` for as long as it lives. */
export function answerParent(message: unknown, reply: (amount: number) => Promise<unknown>): void {
  process.send?.(message)
  process.on('disconnect', () => process.exit())
  process.on('message', async (amount) => process.send?.(await reply(amount as number)))
}

/** Sends the parent its first message, and then answers its `cpuTime` for as long as it lives. */
export function tellParent(message: unknown, work?: (amount: number) => Promise<void>): void {
  let billed = 0
  answerParent(message, async (amount) => {
    await work?.(amount)
    const { user, system } = process.cpuUsage()
    const used = user + system - billed
    billed += used
    return used
  })
}
