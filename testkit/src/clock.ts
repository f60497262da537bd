/** A simulated clock. `run` jumps from one scheduled action to the next, so that hours pass in milliseconds. */
export class Clock {
  now = 0
  /** Latest first. */
  readonly #agenda: { time: number; action: () => void }[] = []

  after(ms: number, action: () => void): void {
    const time = this.now + ms
    this.#agenda.splice(this.#agenda.findLastIndex((each) => each.time > time) + 1, 0, { time, action })
  }

  /** A timer that can be set again and again. It rings once, at the time last given: never, for `Infinity`. */
  alarm(action: () => void): (time: number) => void {
    let setFor = Infinity
    return (time) => {
      if (time === setFor) return
      setFor = time
      if (time === Infinity) return
      this.after(Math.max(1, Math.ceil(time - this.now)), () => {
        if (setFor !== time) return
        setFor = Infinity
        action()
      })
    }
  }

  /** Runs until nothing is left to do, or until the time `end`. */
  run(end = Infinity): void {
    for (let next = this.#agenda.pop(); next && next.time <= end; next = this.#agenda.pop()) {
      this.now = next.time
      next.action()
    }
  }
}
