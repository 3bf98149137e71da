/** For two values that follow each other: keeps either from answering the change that it has just made to the other. */
export class EchoGuard {
  /** Whether a change that is heard now is such an echo. */
  isUpdating = false;

  /** Makes a change, whose echoes are to be ignored. */
  update<T>(change: () => T): T {
    const wasUpdating = this.isUpdating;
    this.isUpdating = true;
    try {
      return change();
    } finally {
      this.isUpdating = wasUpdating;
    }
  }

  /** The same, in answer to a change of the other value, unless that is itself an echo. */
  answer(change: () => void): void {
    if (!this.isUpdating) this.update(change);
  }
}
