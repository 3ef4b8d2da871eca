/** Counts the holds on a run, each of which is released once. */
export class Pauses {
  private holds = 0;

  constructor(private readonly onChange: () => void) {}

  get isPaused(): boolean {
    return this.holds > 0;
  }

  hold(): () => void {
    let isHeld = true;
    if (++this.holds === 1) this.onChange();
    return () => {
      if (!isHeld) return;
      isHeld = false;
      if (--this.holds === 0) this.onChange();
    };
  }
}
