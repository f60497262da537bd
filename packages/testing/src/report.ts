import type { Sign } from './findings/detector.ts'
import { describeTime, type Trace } from './scheduler/trace.ts'
import type { Finding, FindingKind } from './types.ts'

const FIRST_EVENTS = 7
const LAST_EVENTS = 5

function timelineOf({ timeline }: Trace): string[] {
  const lines = timeline.map(({ time, text }) => `${describeTime(time).padStart(10)}  ${text}`)
  const hidden = lines.length - FIRST_EVENTS - LAST_EVENTS
  if (hidden > 1) lines.splice(FIRST_EVENTS, hidden, `${''.padStart(10)}  … ${hidden} more`)
  return lines
}

export function toFinding(kind: FindingKind, { line, what, cure }: Sign, trace: Trace): Finding {
  const scenario = trace.scenario.name
  const message = [
    `${kind}${line ? ` at ${line}` : ''}`,
    `  When ${scenario}:`,
    `  ${what}`,
    '',
    ...timelineOf(trace),
    '',
    `  ${cure}`,
    `  Replay it: explore(task, { only: ${JSON.stringify(scenario)} })`,
  ]
  return { kind, scenario, message: message.join('\n') }
}

/** `findings` is not enumerable, or a test runner would print each a second time. */
export function explorationError(findings: Finding[], runs: number): Error {
  const heading = `explore found ${findings.length} ${findings.length === 1 ? 'mistake' : 'mistakes'} in ${runs} runs. To accept a kind, list it in allow.`
  const error = new Error([heading, ...findings.map(({ message }) => message)].join('\n\n'))
  return Object.defineProperties(error, { name: { value: 'ExploreError' }, findings: { value: findings } })
}
