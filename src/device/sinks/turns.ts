/** A queue that holds each item once. */
export class Turns<Item> {
  private readonly items = new Set<Item>();
  /** A set's iterator sees what is added later. A new one would first pass over all that was taken. */
  private readonly place = this.items.values();

  get size(): number {
    return this.items.size;
  }

  add(item: Item): void {
    this.items.add(item);
  }

  take(): Item | undefined {
    // An iterator that has once found the end stays there.
    const item = this.items.size > 0 ? (this.place.next().value as Item) : undefined;
    this.items.delete(item as Item);
    return item;
  }
}
