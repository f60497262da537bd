import { once } from '../../base/values.ts'
import { answerOf } from '../../call/outcome.ts'
import type { Download } from '../../response/download.ts'
import { downloadOf } from '../../response/response.ts'
import { Timer } from '../../signal/timer.ts'
import { Gate, type Release } from '../gate.ts'

/** A body that nobody has read from between two checks gives its slot back. */
const READER_CHECK = 400

/** A reader that has paused may be waiting for another call, and that one for this slot. */
function whenDoneOrPaused(download: Download, listener: () => void): void {
  // A reader gets two checks' time to begin.
  let reads = -1
  const finish = once(() => {
    timer.stop()
    listener()
  })
  const timer = new Timer(READER_CHECK, () => {
    if (download.waiting === 0 && download.reads === reads) return finish()
    reads = download.reads
    timer.restart()
  })
  timer.hold(false)
  download.onDone(finish)
}

/** A given number of slots, each held until its response's body is done. */
export class FixedGate extends Gate {
  override readonly givesSlots = true
  #free: number

  constructor(limit: number, queue: number) {
    super(queue)
    this.#free = limit
  }

  protected get opensAt(): number {
    return this.#free > 0 ? 0 : Infinity
  }

  protected take(): Release {
    this.#free--
    return this.#release
  }

  readonly #release: Release = ({ response, error } = {}) => {
    const answer = answerOf({ response, error })
    const download = answer && downloadOf(answer)
    if (download) whenDoneOrPaused(download, this.#freeSlot)
    else this.#freeSlot()
  }

  readonly #freeSlot = () => {
    this.#free++
    this.wake()
  }
}
