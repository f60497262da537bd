// Prevents a long download from starting over because one connection broke.
import type { ReadResult } from '../../base/chunks.ts'
import { emit } from '../../call/events.ts'
import type { Download } from '../../response/download.ts'
import { discard } from '../../response/peek.ts'
import { readerOf } from '../../response/response.ts'
import type { NativeSource, Source } from '../../response/source.ts'
import { type Follower, Lifetime } from '../../signal/lifetime.ts'
import { ABORTED } from '../../verdict/verdict.ts'
import type { FetchJob } from '../fetch-job.ts'
import { retryLoop } from '../loop.ts'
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

/** What is kept from a download's first cut to its end. */
interface Interruption {
  /** What the reader gets if the rest cannot be had. */
  readonly firstError: unknown
  /** Keeps the call's timeout and signals while no request does. */
  readonly lifetime: Lifetime
}

/** Reads a file from one response after another. Each holds a part of it, and the first was meant to hold it all. */
class ResumingSource implements Source, Follower {
  consumer: Follower | undefined
  readonly #job: FetchJob
  readonly #version: Version
  /** The part that is being read. Its response, after a resume, is held because collecting it would cancel the body. */
  #part: Part
  #below: Source
  #download: Download
  #response: Response | undefined
  #loaded = 0
  /** Where the attempts were last given back, and how many have been spent since. */
  #progress = { offset: 0, spent: 0 }
  #interruption: Interruption | undefined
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
    while (!this.#failure) {
      try {
        const result = await this.#below.read()
        if (this.#accept(result)) return result
        await this.#resume(this.#interruption?.firstError)
      } catch (error) {
        this.abort(error)
        await this.#resume(error)
      }
    }
    throw this.#failure.error
  }

  /** The source below has failed. If another request may help, the next read makes one. */
  abort(error: unknown): void {
    const { lifetime } = this.#job
    const { verdict } = this.#download
    if (this.#failure) return
    if (lifetime.aborted) this.#fail(lifetime.reason)
    else if (verdict?.transient) this.#interruption ??= this.#interrupt(error)
    else this.#fail(this.#interruption && verdict !== ABORTED ? this.#interruption.firstError : error)
  }

  cancel(reason?: unknown): void {
    this.#failure ??= { error: reason }
    this.#below.cancel(reason)
    this.#interruption?.lifetime.abort(reason)
  }

  fork(native: NativeSource): Source {
    return new ResumingSource(this.#job, this.#version, this.#below.fork(native), this.#download)
  }

  /** Whether the reader may have `result`. Not if a part runs past its end, or ends before the file does. */
  #accept(result: ReadResult): boolean {
    if (!result.done) this.#loaded += result.value.length
    if (!this.#interruption) return true
    const { end = Infinity, total = this.#loaded } = this.#part
    if (this.#loaded > end) {
      this.#fail(this.#interruption.firstError)
      return false
    }
    if (!result.done) return true
    const isWhole = this.#loaded === total
    if (isWhole) this.#letGo()
    return isWhole
  }

  #interrupt(firstError: unknown): Interruption {
    const lifetime = new Lifetime(this.#job.lifetime)
    lifetime.add({ abort: (reason) => this.#fail(reason) })
    // As for any body, the call's timers then hold the process only while a reader waits.
    lifetime.end()
    return { firstError, lifetime }
  }

  /** Goes on to the next part, or fails. It never rejects. */
  async #resume(error: unknown): Promise<void> {
    if (this.#failure || !this.#interruption) return
    const { firstError, lifetime } = this.#interruption
    const job = this.#jobForRest(error, lifetime)
    try {
      const response = await retryLoop(job)
      // The last attempt is not over, and is counted when it is cut.
      this.#progress.spent = job.history.spent - 1
      if (this.#readFrom(response)) return
      discard(response)
      this.#fail(job.explain(firstError, { response }))
    } catch (error) {
      this.#fail(job.explain(firstError, { error }))
    }
  }

  #jobForRest(error: unknown, lifetime: Lifetime): ResumeJob {
    const offset = this.#loaded
    const hadProgress = offset - this.#progress.offset >= PROGRESS
    if (hadProgress) this.#progress = { offset, spent: 0 }
    const cut = { error, offset, validator: this.#version.validator, hadProgress, spent: this.#progress.spent }
    return new ResumeJob(this.#job, lifetime, cut)
  }

  /** Makes `response` the part that is read, if it holds the very bytes that come next. */
  #readFrom(response: Response): boolean {
    const reader = readerOf(response)
    const part = partOf(response, this.#version, this.#loaded, this.#part.total)
    if (!part || !reader || reader.native.isTaken) return false
    this.#part = part
    this.#response = response
    this.#download = reader.download
    this.#below.consumer = undefined
    this.#below = reader.source
    this.#below.consumer = this
    emit(this.#job.call, { type: 'resume', offset: this.#loaded })
    return true
  }

  #fail(error: unknown): void {
    if (this.#failure) return
    this.#failure = { error }
    this.consumer?.abort(error)
    this.#below.cancel(error)
    this.#letGo()
  }

  #letGo(): void {
    if (this.#interruption) this.#job.lifetime.remove(this.#interruption.lifetime)
    if (this.#response) readerOf(this.#response)?.forget()
    this.#response = undefined
  }
}
