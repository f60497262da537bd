import { explore } from '@belay/testing'
import { findingsIn, json, serve } from '@belay/testkit'
import type { Scene } from './scene.ts'

async function cartTotal(shop: string, cart: { id: number; count: number }[]): Promise<number> {
  const prices: number[] = []
  async function lookUp({ id }: { id: number }) {
    const response = await fetch(`${shop}/prices/${id}`, { signal: AbortSignal.timeout(5000) })
    if (!response.ok) throw new Error(`Status ${response.status}`)
    prices.push(await response.json())
  }
  await Promise.all(cart.map(lookUp))
  return cart.reduce((total, { count }, index) => total + count * Number(prices[index]), 0)
}

const CART = [
  { id: 1, count: 3 },
  { id: 2, count: 1 },
]

export async function hiddenRace(): Promise<Scene> {
  const { url } = await serve((res) => json(res.req.url === '/prices/1' ? 5 : 200)(res))
  const task = () => cartTotal(url, CART)
  const total = await task()
  const findings = await findingsIn(explore(task))
  const race = findings.find(({ kind }) => kind === 'race')
  return {
    title: 'Ten innocent lines that add up a cart: 3 at 5, and 1 at 200',
    code: 'explore(() => cartTotal(shop, cart))',
    plain: `one ordinary run gives ${total}`,
    belay: race?.message ?? 'no race was found',
    right: race !== undefined,
  }
}
