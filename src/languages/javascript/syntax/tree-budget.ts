/** Most changes concern fewer files than this, and so parse none twice. */
const KEPT = 1000;
/** A search asks its questions of one file in a row. A tree that dies this young costs the collector next to nothing. */
const RECENT = 8;

interface Holder {
  release(): void;
}

/** A syntax tree takes fifty times the room of its text, so a search through many files lets each go as it moves on. */
export class TreeBudget {
  private readonly recent: Holder[] = [];

  constructor(private left = KEPT) {}

  /** Takes note of a new tree, and lets go of an older one if there are too many. */
  admit(holder: Holder): void {
    if (this.left > 0) this.left--;
    else if (this.recent.push(holder) > RECENT) this.recent.shift()?.release();
  }

  /** A tree that must stay is not counted. A survey, which comes to need them all, then parses few twice. */
  exempt(): void {
    this.left++;
  }
}
