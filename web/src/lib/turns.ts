function track<T>(running: Set<Promise<unknown>>, work: Promise<T>): Promise<T> {
  const forget = () => running.delete(work);
  running.add(work);
  work.then(forget, forget);
  return work;
}

/** Keeps reads and actions apart. Reads may overlap each other, and so may actions. */
export class Turns {
  private readonly reads = new Set<Promise<unknown>>();
  private readonly actions = new Set<Promise<unknown>>();

  act<T>(action: () => Promise<T>): Promise<T> {
    return track(this.actions, Promise.allSettled(this.reads).then(action));
  }

  async read<T>(read: () => Promise<T>): Promise<T> {
    while (this.actions.size > 0) {
      await Promise.allSettled(this.actions);
    }
    return track(this.reads, read());
  }
}
