import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import iconv from 'iconv-lite'
import { afterAll, expect, test } from 'vitest'
import { readRows } from './csv.ts'
import { detectEncoding } from './encoding.ts'

const folder = mkdtempSync(join(tmpdir(), 'belay-csv-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function read(content, warn?) {
  const file = join(folder, 'rows.csv')
  writeFileSync(file, content)
  const encoding = (await detectEncoding(file, new AbortController().signal)) ?? 'windows-1252'
  return Array.fromAsync(readRows(file, encoding, warn))
}

const plain = 'name,email\n"O’Neil, Zoë",zoe@example.com\n'

test.each([
  ['plain', plain],
  ['with a BOM', `\ufeff${plain}`],
  ['with semicolons and CRLF', 'name;email\r\nO’Neil, Zoë;zoe@example.com\r\n'],
  ['with tabs and CR', 'name\temail\rO’Neil, Zoë\tzoe@example.com'],
  [
    'with a title, blank rows and spaces',
    'sep=,\nContacts,\n\n Name ,E-Mail,\n,,\n "O’Neil, Zoë", zoe@example.com ,\n\n',
  ],
  ['with spaces around its quotes', '"name" , "email" \n "O’Neil, Zoë"\t, "zoe@example.com" \n'],
  ['from pandas', ',name,email\n0,"O’Neil, Zoë",zoe@example.com\n'],
  ['from pandas, with two levels of index', ',,name,email\n0,a,"O’Neil, Zoë",zoe@example.com\n'],
  ['from R', '"";"name";"email"\n"1";"O’Neil, Zoë";"zoe@example.com"\n'],
  ['in UTF-16', iconv.encode(plain, 'utf-16le', { addBOM: true })],
  ['in UTF-16 with no BOM', iconv.encode(plain, 'utf-16be')],
  ['in Windows-1252', iconv.encode(plain, 'windows-1252')],
])('a file %s', async (_, content) => {
  expect((await read(content)).map(({ record, problem }) => problem ?? record)).toEqual([
    { name: 'O’Neil, Zoë', email: 'zoe@example.com' },
  ])
})

test('an empty first cell keeps its place between tabs', async () => {
  expect((await read('name\tnote\temail\n\t\ta@example.com'))[0].record).toEqual({
    name: '',
    note: '',
    email: 'a@example.com',
  })
})

test('a row with a cell too many says so', async () => {
  expect(await read('name,email\nA,B,a@example.com')).toMatchObject([
    { line: 2, problem: 'Column 3 has a value but no name' },
  ])
})

test.each([
  ['', 'no header with the columns name and email'],
  ['name,phone\nA,1', 'no header with the columns name and email'],
  ['name,email,Name\n', 'the column "name" twice'],
  ['Name,Email Address\nA,a@x.co', 'Line 1 is missing email; it has "Name", "Email Address"'],
  ['Contacts\n"Full name";"Mail"\n"A";"a@x.co"', 'Line 2 is missing name and email; it has "Full name", "Mail"'],
  ['Ada,a@x.co\nname,email\nZoë,z@x.co', 'Line 1 looks like a row, but is above the header on line 2'],
  ['"name,email\nA,a@x.co', 'opens on line 1 is never closed'],
  [Buffer.concat([Buffer.from(plain), Buffer.from('Zo\xeb,z@example.com', 'latin1')]), 'line 3 is not'],
  ['PK\u0003\u0004', 'save it as CSV'],
])('a bad file is refused, case %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})

test.each([
  ['Ada,a@x.co,"Ropes\nBao,b@x.co,"Crag"\n', 'line 2 is not closed where its cell ends'],
  ['Ada,a@x.co,"Ropes\nBao,b@x.co,"Crag & Co", \n', 'line 2 is not closed where its cell ends'],
  ['Ada,a@x.co,"Ropes\nBao,b@x.co,Crag"\n', 'line 2 takes in line 3'],
  ['Ada,a@x.co,"Ropes\nBao,b@x.co,""\nCy,c@x.co,5" \n', 'line 2 takes in line 3'],
  ['"Ada,a@x.co,Ropes\nBao",b@x.co,Crag\n', 'line 2 takes in line 3'],
  ['Ada,"a@x.co,Ropes\nBao,b@x.co",Crag\n', 'line 2 takes in line 3'],
  ['"Ada,a@x.co,"Ropes"\n', 'line 2 is not closed where its cell ends'],
  ['"Ada "Ace" Abbott",a@x.co,\n', 'line 2 is not closed where its cell ends'],
  ['Ada,a@x.co,\r\n"B\r\nao",b@x.co,"Crag ""C""\r\nCy,c@x.co,\r\n', 'line 4 is never closed'],
  [`${'Ada,a@x.co,\n'.repeat(9000)}Bao,b@x.co,"Crag\n`, 'line 9002 is never closed'],
  [`Ada,a@x.co,"Ropes\n${'Bao,b@x.co,Crag\n'.repeat(70_000)}`, 'line 2 is over 1 MiB'],
])('a stray quote loses no row, case %#', async (rows, message) => {
  await expect(read(`name,email,company\n${rows}`)).rejects.toThrow(message)
})

test.each([
  ['"Ace" Abbott', '"Ace" Abbott'],
  ['Ada "Ace" Abbott', 'Ada "Ace" Abbott'],
  ['"""Ace"""', '"Ace"'],
  ['"""Ace"", Ada" ', '"Ace", Ada'],
  ['"" ', ''],
  ['"Ada\nor Bao, b@x.co"', 'Ada\nor Bao, b@x.co'],
])('the cell %j is %j', async (cell, note) => {
  expect((await read(`name,email,note\nA,a@x.co,${cell}\n`)).map(({ record }) => record.note)).toEqual([note])
})

test('what is left out or filled in is said, with its line', async () => {
  const warnings = []
  await read('Title\n,name,email,city\n0,A,a@x.co,\n,B,b@x.co\n,C,c@x.co,,\n,"D\nd",d@x.co,\n', (...warning) =>
    warnings.push(warning),
  )
  expect(warnings).toEqual([
    [1, expect.stringContaining('above the header')],
    [3, expect.stringContaining('first column has no name')],
    [4, expect.stringContaining('fewer cells')],
    [5, expect.stringContaining('more cells')],
    [6, expect.stringContaining('more than one line')],
  ])
})

test('any cells, however they are padded and the lines are ended, come back with the right lines', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé ,;"\t', '\n', '\r\n') })
  const space = fc.constantFrom('', ' ', '  ')
  const end = fc.constantFrom('\n', '\r\n', '\r', '\n\n')
  const row = fc.record({ name: text, email: text, before: space, after: space, end })
  return fc.assert(
    fc.asyncProperty(fc.array(row), fc.constantFrom(...',;\t|'), async (rows, delimiter) => {
      let content = `name${delimiter}email${delimiter}id\n`
      const expected = rows.map(({ name, email, before, after, end }) => {
        const line = content.split(/\r\n|\n|\r/).length
        const cells = [name, email, 'x'].map((cell) => `${before}"${cell.replaceAll('"', '""')}"${after}`)
        content += cells.join(delimiter) + end
        return { line, record: { name: name.trim(), email: email.trim(), id: 'x' } }
      })
      expect(await read(content)).toMatchObject(expected)
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) },
  )
})
