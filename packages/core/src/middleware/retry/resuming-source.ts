// Prevents a long download from starting over because one connection broke.
import type { ReadResult } from '../../http/body/chunks.ts'
import type { Download } from '../../http/body/download.ts'
import { discard } from '../../http/body/peek.ts'
import { readerOf } from '../../http/body/response.ts'
import type { NativeSource, Source } from '../../http/body/source.ts'
import { retryLoop } from '../../retry/loop.ts'
import { type Follower, Lifetime } from '../../signal/lifetime.ts'
import { ABORTED } from '../../verdict/verdict.ts'
import type { FetchJob } from './fetch-job.ts'
import { ResumeJob } from './resume-job.ts'
import { type Part, partOf, type Version, versionOf } from './version.ts'

/** This much progress gives all the attempts back. */
const PROGRESS = 64 * 1024

/** Lets the body of `response` go on after a cut, if that can be done safely. */
export function allowResume(job: FetchJob, response: Response): void {
  const { method, plan, upload } = job.call
  const reader = readerOf(response)
  if (!plan.resume || method !== 'GET' || upload || job.policy.attempts === 1 || !reader?.isOpen) return
  // A hook or a middleware has begun to read it, so the count of its bytes would be wrong.
  const version = reader.native.isTaken ? undefined : versionOf(response)
  if (version) reader.use(new ResumingSource(job, version, reader.source, reader.download))
}

class ResumingSource implements Source, Follower {
  consumer: Follower | undefined
  readonly #job: FetchJob
  readonly #version: Version
  #below: Source
  #download: Download
  #part: Part
  /** Whose body `#below` reads, after a resume. Collecting it would cancel that. */
  #response: Response | undefined
  #loaded = 0
  /** The attempts spent since `#loaded` was `#mark`. */
  #spent = 0
  #mark = 0
  /** From the first cut on: its error, and a link that keeps the call's timeout and signals between requests. */
  #cut: { error: unknown; link: Lifetime } | undefined
  #failure: { error: unknown } | undefined

  constructor(job: FetchJob, version: Version, below: Source, download: Download) {
    this.#job = job
    this.#version = version
    this.#below = below
    this.#download = download
    this.#part = { end: version.length, total: version.length }
    below.consumer = this
  }

  async read(): Promise<ReadResult> {
    for (;;) {
      if (this.#failure) throw this.#failure.error
      let cutBy: unknown
      try {
        const result = await this.#below.read()
        if (!result.done) this.#loaded += result.value.length
        if (!this.#cut) return result
        if (this.#loaded > (this.#part.end ?? Infinity)) throw this.#fail(this.#cut.error)
        if (!result.done) return result
        if (this.#loaded === (this.#part.total ?? this.#loaded)) return this.#end(result)
        // The server sent less than the rest, as it may.
        cutBy = this.#cut.error
      } catch (error) {
        this.abort(error)
        cutBy = error
      }
      if (this.#cut && !this.#failure)
        await this.#resume(cutBy, this.#cut.link).catch(() => this.#fail(this.#cut?.error))
    }
  }

  /** The source below has failed. If another request may help, the next read makes one. */
  abort(error: unknown): void {
    const { lifetime } = this.#job
    const { verdict } = this.#download
    if (this.#failure) return
    if (lifetime.aborted) this.#fail(lifetime.reason)
    else if (!verdict?.transient) this.#fail(this.#cut && verdict !== ABORTED ? this.#cut.error : error)
    else if (!this.#cut) {
      this.#cut = { error, link: new Lifetime(lifetime) }
      this.#cut.link.add({ abort: (reason) => this.#fail(reason) })
    }
  }

  cancel(reason?: unknown): void {
    this.#failure ??= { error: reason }
    this.#below.cancel(reason)
    this.#cut?.link.abort(reason)
  }

  fork(native: NativeSource): Source {
    return new ResumingSource(this.#job, this.#version, this.#below.fork(native), this.#download)
  }

  async #resume(error: unknown, link: Lifetime): Promise<void> {
    const offset = this.#loaded
    const hadProgress = offset - this.#mark >= PROGRESS
    if (hadProgress) this.#mark = offset
    const { validator } = this.#version
    const job = new ResumeJob(this.#job, link, {
      error,
      offset,
      validator,
      hadProgress,
      spent: hadProgress ? 0 : this.#spent,
    })
    const response = await retryLoop(job)
    // The last attempt is not over, and is counted when it is cut.
    this.#spent = job.history.spent - 1

    const reader = readerOf(response)
    const part = partOf(response, this.#version, offset, this.#part.total)
    if (!part || !reader || reader.native.isTaken) {
      discard(response)
      throw error
    }
    this.#response = response
    this.#part = part
    this.#download = reader.download
    this.#below.consumer = undefined
    this.#below = reader.source
    this.#below.consumer = this
    job.call.state.emit?.({ type: 'resume', offset })
  }

  #end(result: ReadResult): ReadResult {
    this.#letGo()
    return result
  }

  #fail(error: unknown): unknown {
    if (this.#failure) return error
    this.#failure = { error }
    this.consumer?.abort(error)
    this.#below.cancel(error)
    this.#letGo()
    return error
  }

  #letGo(): void {
    const link = this.#cut?.link
    if (link) this.#job.lifetime.remove(link)
    if (this.#response) readerOf(this.#response)?.forget()
    this.#response = undefined
  }
}
