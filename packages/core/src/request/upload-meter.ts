import { sizeOf } from './body.ts'

export const SMALL_UPLOAD = 2 ** 20

/** Finds out whether a streamed body is small, as it goes by. */
export class UploadMeter {
  #size = 0
  #hasEnded = false
  #listener: (() => void) | undefined

  /** Calls `listener` once the body has ended small, or now if it has. A later one takes its place. */
  onSmall(listener: () => void): void {
    this.#listener = listener
    if (this.#hasEnded) this.end()
  }

  add(chunk: unknown): void {
    this.#size += sizeOf(chunk)
  }

  end(): void {
    this.#hasEnded = true
    if (this.#size <= SMALL_UPLOAD) this.#listener?.()
  }
}
