/** Makes commands to a device wait, in order, while bulk work holds that device. */
export class Gates {
  private readonly waiting = new Map<string, (() => void)[]>();

  pass<T>(deviceId: string, work: () => Promise<T>): Promise<T> {
    const queue = this.waiting.get(deviceId);
    if (!queue) {
      return work();
    }
    return new Promise((resolve) => {
      queue.push(() => resolve(this.pass(deviceId, work)));
    });
  }

  hold<T>(deviceId: string, work: () => Promise<T>): Promise<T> {
    return this.pass(deviceId, async () => {
      const queue: (() => void)[] = [];
      this.waiting.set(deviceId, queue);
      try {
        return await work();
      } finally {
        this.waiting.delete(deviceId);
        for (const retry of queue) {
          retry();
        }
      }
    });
  }
}
