/** Runs the tasks of one key in order, and different keys side by side. A failure costs only its own task. */
export class Lanes {
  private readonly tails = new Map<string, Promise<void>>();
  private readonly waiters: (() => void)[] = [];
  /** Tasks running or waiting. */
  tasks = 0;

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Keys with a task running. */
  get busy(): number {
    return this.tails.size;
  }

  /** Settles when the task has, and never rejects. */
  run(key: string, task: () => Promise<void>): Promise<void> {
    this.tasks++;
    const tail = (this.tails.get(key) ?? Promise.resolve())
      .then(task)
      .catch(this.onError)
      .then(() => {
        this.tasks--;
        if (this.tails.get(key) === tail) this.tails.delete(key);
        for (const wake of this.waiters.splice(0)) wake();
      });
    this.tails.set(key, tail);
    return tail;
  }

  /** Checks `isMet` each time a task ends. */
  async until(isMet: () => boolean): Promise<void> {
    while (!isMet()) await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  drained(): Promise<void> {
    return this.until(() => this.tasks === 0);
  }
}
