import type { Context } from 'hono'

/** Assigning `c.res` merges in the headers of the response before it, unless that is cleared first. */
export function replaceResponse(c: Context, response: Response): void {
  c.res = undefined
  c.res = response
}
