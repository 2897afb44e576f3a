/** Does one job at a time. A job that is still waiting gives way to a newer one on the same topic. */
export class LatestQueue<Topic> {
  private readonly waiting = new Map<Topic, () => Promise<void>>();
  private working = false;

  constructor(private readonly onFailure: (error: unknown) => void) {}

  get busy(): boolean {
    return this.working;
  }

  add(topic: Topic, job: () => Promise<void>): void {
    this.waiting.set(topic, job);
    if (!this.working) void this.work();
  }

  drop(topic: Topic): void {
    this.waiting.delete(topic);
  }

  clear(): void {
    this.waiting.clear();
  }

  private async work(): Promise<void> {
    this.working = true;
    // A map's iterator also visits the entries that are added while it runs.
    for (const [topic, job] of this.waiting) {
      this.waiting.delete(topic);
      await job().catch(this.onFailure);
    }
    this.working = false;
  }
}
