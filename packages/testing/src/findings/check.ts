import { describeThrown, type Trace } from '../scheduler/trace.ts'
import type { RunResult } from '../types.ts'
import { lineIn } from '../world/site.ts'
import type { Sign } from './detector.ts'

/** Runs the user's own check on a run that has ended. */
export async function runCheck<T>(check: (run: RunResult<T>) => unknown, trace: Trace): Promise<Sign | undefined> {
  const { outcome, scenario } = trace
  if (!outcome) return undefined
  const requests = trace.requests.map(({ method, url, headers, body, fault, status }) => ({
    method,
    url: url.href,
    headers,
    body,
    fault,
    status,
  }))
  try {
    await check({ ...(outcome as { value: T }), scenario: scenario.name, requests })
    return undefined
  } catch (error) {
    return {
      line: lineIn(String(Object(error).stack)),
      what: `The check threw ${describeThrown(error)}`,
      cure: 'The timeline shows the run after which it no longer held.',
    }
  }
}
