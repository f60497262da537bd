import { answerOf } from '../../call/outcome.ts'
import type { Download } from '../../response/download.ts'
import { downloadOf } from '../../response/response.ts'
import { now } from '../../signal/timer.ts'
import { Gate, type Release } from '../gate.ts'
import type { Place } from '../places.ts'
import { whenDoneOrPaused } from './paused-reader.ts'

const SAMPLES = 16

/** A given number of slots, each held until its response's body is done. */
export class FixedGate extends Gate {
  readonly reason = 'slot'
  #free: number
  /** For how long the last requests that were answered have held their slots. */
  readonly #durations: number[] = []

  constructor(limit: number, queue: number) {
    super(queue)
    this.#free = limit
  }

  protected get opensAt(): number {
    return this.#free > 0 ? 0 : Infinity
  }

  /** Twice the usual time. A call may be a quick one among slow ones, so it keeps at least half of its own. */
  protected override timeNeeded({ deadline, since }: Place): number {
    if (deadline === Infinity || this.#durations.length < SAMPLES) return -Infinity
    const usual = this.#durations.toSorted((a, b) => a - b)[SAMPLES / 2] as number
    return Math.min(2 * usual + 5, (deadline - since) / 2)
  }

  protected take(): Release {
    const takenAt = now()
    this.#free--
    return ({ response, error } = {}) => this.#release(answerOf({ response, error }), takenAt)
  }

  #release(answer: Response | undefined, takenAt: number): void {
    const download = answer && downloadOf(answer)
    if (download) this.#holdFor(download, takenAt)
    else this.#freeSlot(answer && takenAt)
  }

  /** Apart from the response, which a closure beside it would keep from being collected. */
  #holdFor(download: Download, takenAt: number): void {
    whenDoneOrPaused(download, () => this.#freeSlot(download.verdict && takenAt))
  }

  #freeSlot(takenAt: number | undefined): void {
    if (takenAt !== undefined && this.#durations.push(now() - takenAt) > SAMPLES) this.#durations.shift()
    this.#free++
    this.wake()
  }
}
