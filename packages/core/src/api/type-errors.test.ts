import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const MISTAKES = {
  "api.get('/users/:id')": 'Expected 2 arguments',
  "api.get('/users/:id', { params: { idd: 1 } })": "'idd' does not exist in type '{ id: ParamValue; }'",
  "api.get('/:org/:id', { params: { id: 1 } })": "Property 'org' is missing",
  "api.get('/users', { qurey: {} })": "'qurey' does not exist",
  "api.get('/users/:id', {})": "Property 'params' is missing",
}

test("the compiler's message for a mistake is short, and names it", { timeout: 90_000 }, () => {
  const file = join(import.meta.dirname, 'mistakes.ts')
  const source = ["declare const api: import('./types.ts').Api", ...Object.keys(MISTAKES)].join('\n')
  const options = { strict: true, noEmit: true, allowImportingTsExtensions: true, types: [] }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
  expect(messages).toEqual(Object.values(MISTAKES).map((text) => expect.stringContaining(text)))
  expect(messages.filter(({ length }) => length > 250)).toEqual([])
})
