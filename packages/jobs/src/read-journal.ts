import { about, isBlank, openToRead } from './database.ts'
import { type EntryRow, type JournalEntry, toEntry } from './entry.ts'
import { pathOf } from './options.ts'

/**
 * What a journal knows of each item, in flat memory. It can be read during a run, whose writes in flight then show as in
 * doubt.
 *
 * @example for await (const { key, status } of readJournal('contacts.db')) if (status === 'in-doubt') console.log(key)
 */
export async function* readJournal(journal: string | URL): AsyncGenerator<JournalEntry, void> {
  const path = pathOf(journal, "readJournal's journal")
  let database: ReturnType<typeof openToRead> | undefined
  try {
    database = openToRead(path)
    if (isBlank(database)) return
    const statement = database.prepare('SELECT * FROM entries')
    for (const row of statement.iterate()) yield toEntry(row as unknown as EntryRow)
  } catch (error) {
    throw about(path, error)
  } finally {
    database?.close()
  }
}
