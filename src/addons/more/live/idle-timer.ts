/** Calls `onIdle` once the input has been waited for so long. The time that a consumer takes does not count. */
export class IdleTimer {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isRunning = false;
  private isAboutToSet = false;

  constructor(
    private readonly ms: number,
    private readonly onIdle: () => void,
  ) {}

  /** Rows that come with no wait between them share one timer, which is set after the last of them. */
  restart(): void {
    this.isRunning = true;
    if (this.isAboutToSet) return;
    this.isAboutToSet = true;
    void Promise.resolve().then(() => {
      this.isAboutToSet = false;
      clearTimeout(this.timer);
      if (this.isRunning) this.timer = setTimeout(this.onIdle, this.ms);
    });
  }

  stop(): void {
    this.isRunning = false;
    clearTimeout(this.timer);
  }
}
