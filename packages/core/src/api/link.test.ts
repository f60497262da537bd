import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextLink } from './link.ts'

test.each([
  ['', undefined],
  ['</a>; rel=next', '/a'],
  ['</a>;REL = "Next"', '/a'],
  ['</a>; rel="prev", </b?ids=1,2;3>; rel="last next"', '/b?ids=1,2;3'],
  ['</a>; title="x, </evil>; rel=next"; rel=prev', undefined],
  ['</a>; title="say \\"hi\\", ok"; crossorigin; rel=next', '/a'],
  ['</a>; rel=prev; rel=next', undefined],
  ['</a>; rel=next-archive, </b>; rel="http://example.com/next"', undefined],
  ['</a>; rel=next; anchor="/other", </b>; rel=next', '/b'],
  [', </a>; rel=prev; ,, </b>; rel=next ,', '/b'],
  ['nonsense', undefined],
])('in %j, the next page is %j', (header, expected) => {
  expect(nextLink(header)).toBe(expected)
})

test.each(['/a; rel=next', '</a; rel=next', '</a>; rel=prev </b> "x", oops; rel=next'])(
  '%j is an error, not the last page',
  (header) => expect(() => nextLink(header)).toThrow('malformed'),
)

test('any list of links, however it is spelt, gives the first that is next', () => {
  const from = (...units) => fc.string({ unit: fc.constantFrom(...units) })
  const link = fc.record({
    target: from(...'a/?&=,;" ', 'rel=next'),
    rels: fc.subarray(['prev', 'next', 'NEXT', 'nextish', 'last'], { minLength: 1 }),
    title: from(...'a,;<>"\\= ', 'rel=next', '</x>'),
    space: fc.constantFrom('', ' ', '\t '),
    isTitleFirst: fc.boolean(),
    isBare: fc.boolean(),
  })
  const write = ({ target, rels, title, space, isTitleFirst, isBare }) => {
    const rel = `rel${space}=${space}${isBare && rels.length === 1 ? rels[0] : `"${rels.join(' ')}"`}`
    const params = [rel, `title="${title.replace(/["\\]/g, '\\$&')}"`]
    return [`${space}<${target}>`, ...(isTitleFirst ? params.reverse() : params)].join(`${space};${space}`) + space
  }
  fc.assert(
    fc.property(fc.array(link, { maxLength: 5 }), (links) => {
      const expected = links.find(({ rels }) => rels.includes('next') || rels.includes('NEXT'))
      expect(nextLink(links.map(write).join(','))).toBe(expected?.target)
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) },
  )
})
