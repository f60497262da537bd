import { once } from '../../base/values.ts'
import type { Download } from '../../response/download.ts'
import { Timer } from '../../signal/timer.ts'

/** A body that nobody has read from between two checks gives its slot back. */
const READER_CHECK = 400

/** A reader that has paused may be waiting for another call, and that one for this slot. */
export function whenDoneOrPaused(download: Download, listener: () => void): void {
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
