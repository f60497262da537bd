import { notify } from '../base/notify.ts'
import type { Call } from '../call/call.ts'
import type { Progress } from '../call/types.ts'
import { readerOf } from './response.ts'

/** Whether the bytes that are read are the bytes that were sent. */
export const isUnencoded = ({ headers }: Response): boolean =>
  /^(identity)?$/i.test(headers.get('content-encoding') ?? '')

/** How many bytes a reader will get, if the headers tell. */
export function lengthOf(response: Response): number | undefined {
  const length = response.headers.get('content-length') ?? ''
  return /^\d+$/.test(length) && isUnencoded(response) ? Number(length) : undefined
}

/** Has the call's `onProgress`, if there is one, told of what is read from `response`. */
export function reportProgress({ options: { onProgress } }: Call, response: Response): void {
  const reader = onProgress && readerOf(response)
  if (reader) reader.onProgress = reporter(onProgress, lengthOf(response))
}

/** Of a response and its clones, the one that has read furthest reports. */
function reporter(onProgress: (progress: Progress) => void, length: number | undefined) {
  let furthest = 0
  return (loaded: number) => {
    if (loaded <= furthest) return
    furthest = loaded
    // A browser hides the encoding of another origin's response, but not its length.
    notify(onProgress, { loaded, total: length !== undefined && loaded <= length ? length : undefined })
  }
}
