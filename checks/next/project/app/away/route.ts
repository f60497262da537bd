import { belay } from '@belay/web'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'

export const GET = belay(async () => {
  const jar = await cookies()
  jar.set('seen', '1')
  redirect('/elsewhere')
})
