import { sharedKey } from '../base/singleton.ts'
import { valueFor, withValue } from './context.ts'

// Which item of a job the running code belongs to. Unlike the ambient signal, that holds inside a shield, and after its end.

const ITEM = sharedKey('job-item')

export const currentItem = <Item>(): Item | undefined => valueFor<Item>(ITEM)

export const asItem = <T>(item: object, work: () => T): T => withValue(ITEM, item, work)

/** Runs work that belongs to no item: a sign-in, work that is shared, or work that is detached. */
export const outsideItem = <T>(work: () => T): T => (currentItem() ? withValue(ITEM, undefined, work) : work())
