export interface Linked<T> {
  previous?: T | undefined
  next?: T | undefined
}

/** Those who wait, in order. It is a linked list, so that one leaves from anywhere at no cost. */
export class Line<T extends Linked<T>> {
  first: T | undefined
  last: T | undefined
  size = 0

  /** Puts `member` before `next`, or else last. */
  insert(member: T, next?: T): void {
    this.#link(next ? next.previous : this.last, member)
    this.#link(member, next)
    this.size++
  }

  delete(member: T): void {
    if (!member.previous && member !== this.first) return
    this.#link(member.previous, member.next)
    member.previous = member.next = undefined
    this.size--
  }

  #link(previous: T | undefined, next: T | undefined): void {
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.last = previous
  }
}
