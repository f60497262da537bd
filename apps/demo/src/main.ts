import { styleText } from 'node:util'
import { closeAll } from '@belay/testkit'
import { flaky, hung, stalled, story } from './calls.ts'
import { deploy } from './deploy.ts'
import { resumed } from './download.ts'
import { hiddenRace } from './explore.ts'
import { onExpress, onHono } from './hang-ups.ts'
import { kill } from './kill.ts'
import { breaker, hedging, outage } from './load.ts'
import { quota } from './quota.ts'
import type { Scene } from './scene.ts'

function print({ title, code, plain, belay, right }: Scene): void {
  const mark = right ? styleText('green', '✓') : styleText('red', '✗')
  console.log(`\n${styleText('bold', title)}`)
  console.log(`    fetch  ${plain}`)
  console.log(`  ${mark} Belay  ${belay.replaceAll('\n', `\n${' '.repeat(11)}`)}`)
  console.log(styleText('dim', `           ${code}`))
}

console.log('Plain fetch beside Belay, on real loopback servers. Every figure is from this run.')
// The scenes in a group mostly wait, so they can share the time.
const groups = [
  [flaky, hung, stalled],
  [resumed],
  [onExpress, onHono],
  [outage],
  [breaker],
  [deploy],
  [kill],
  [hedging],
  [quota],
  [story],
  [hiddenRace],
]
const scenes: Scene[] = []
for (const group of groups) {
  const played = await Promise.all(group.map((play) => play()))
  for (const scene of played) print(scene)
  scenes.push(...played)
  await closeAll()
}

const right = scenes.filter((scene) => scene.right).length
console.log(`\nBelay did the right thing in ${right} of ${scenes.length} scenes.`)
process.exitCode = right === scenes.length ? 0 : 1
