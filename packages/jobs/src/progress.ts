const WIDTH = 20
/** The rate is that of this many drawings. */
const SAMPLES = 40

/** What the bar shows. */
export interface Standing {
  failed: number
  inDoubt: number
  /** Items that have been dealt with, in this run or before, and those of them that this run has run. */
  done: number
  ran: number
  total: number | undefined
  waitingFor: string | undefined
  gaveUpFor: string | undefined
}

function clock(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`
}

export function describeProgress({ done, total, failed, inDoubt, waitingFor }: Standing, perSecond: number): string {
  const bar = total
    ? `[${'#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-')}] ${done}/${total}`
    : `${done} done`
  return [
    bar,
    failed > 0 && `${failed} failed`,
    inDoubt > 0 && `${inDoubt} in doubt`,
    waitingFor ? `waiting for ${waitingFor}` : `${perSecond.toFixed(perSecond < 10 ? 1 : 0)}/s`,
    total && perSecond > 0 && done < total && `${clock((total - done) / perSecond)} left`,
  ]
    .filter(Boolean)
    .join(', ')
}

/** Draws a bar on stderr: in place on a terminal, and else as a line now and then. Gives the function that ends it. */
export function showProgress(standing: () => Standing): () => void {
  const { stderr } = process
  const samples = [{ time: performance.now(), ran: 0 }]
  function draw(end: string) {
    const now = standing()
    const [first = { time: 0, ran: 0 }] = samples
    const text = describeProgress(now, (1000 * (now.ran - first.ran)) / (performance.now() - first.time))
    if (samples.push({ time: performance.now(), ran: now.ran }) > SAMPLES) samples.shift()
    stderr.write(stderr.isTTY ? `\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K${end}` : `${text}\n`)
  }
  const timer = setInterval(() => draw(''), stderr.isTTY ? 250 : 5000).unref()
  return () => {
    clearInterval(timer)
    draw('\n')
    const { gaveUpFor } = standing()
    if (gaveUpFor) stderr.write(`Stopped: ${gaveUpFor}\n`)
  }
}
