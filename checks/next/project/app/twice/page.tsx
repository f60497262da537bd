import { createFetch } from '@belay/core'

const client = createFetch()

/** Asks for one URL twice in one render, with the global fetch or with a client. */
export default async function Page({ searchParams }: { searchParams: Promise<{ to: string; client?: string }> }) {
  const query = await searchParams
  const read = async () => (await (query.client ? client : fetch)(query.to)).text()
  return <p>{`${await read()} ${await read()}`}</p>
}
