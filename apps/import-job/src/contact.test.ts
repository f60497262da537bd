import { expect, test } from 'vitest'
import { isAddress } from './contact.ts'

test.each(['a@x.co', "o'neil+tag@mail.x-y.co", 'A.B_c@X.CO', 'zoë@bücher.example', '用户@例子.中国'])(
  '%s is an address',
  (text) => {
    expect(isAddress(text)).toBe(true)
  },
)

test.each([
  ...['<a@x.co>', 'Ada <a@x.co>', 'mailto:a@x.co', '"a@x.co"', "'a@x.co", '(a@x.co)', '[a@x.co]', 'a@x.co\u200b'],
  ...[
    'a@x.co;',
    'a@x.co,',
    'a@x.co.',
    'a@x.co;b@x.co',
    'a@x,co',
    'a@x..co',
    '.a@x.co',
    'a@-x.co',
    'a@x',
    'a b@x.co',
    '',
  ],
])('%j is not', (text) => {
  expect(isAddress(text)).toBe(false)
})
