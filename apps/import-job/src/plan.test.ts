import { expect, test } from 'vitest'
import { planImport } from './plan.ts'

async function* rows(keys) {
  yield* [...keys].map((key, index) => ({ key, line: index + 2, record: {} }))
}
const open = (keys, earlier = []) => planImport(rows(keys), earlier, () => {}, new AbortController().signal)

test('a row that was not there when the file was checked is not sent', async () => {
  await expect(Array.fromAsync((await open('abc')).left(rows('axc')))).rejects.toThrow('changed at line 3')
})

test('a file whose every row was invalid can be mended and resumed', async () => {
  const { opening } = await open('b', [{ key: 'a', line: 2, status: 'invalid' }])
  expect(opening).toMatchObject({ total: 1, notSent: 1, rows: [] })
})
