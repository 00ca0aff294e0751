import { code } from '../report/phrases';
import type { BlindSpot } from '../report/report';
import { UserError } from '../report/user-error';

/** What was being analysed. The file `.` stands for the change as a whole. */
export interface Subject {
  file: string;
  symbol?: string;
}

/** Unexpected errors in one analysis. Each costs the file or symbol that it concerns, and not the report. */
export class Mishaps {
  readonly blindSpots: BlindSpot[] = [];

  /** In `strict` mode an error is fatal, so that tests and benchmarks see every bug. */
  constructor(private readonly strict: boolean) {}

  /** The result of `work`, or `undefined` if it fails. `what` completes "An internal error hid …". */
  attempt<Value>({ file, symbol }: Subject, what: string, work: () => Value): Value | undefined {
    try {
      return work();
    } catch (error) {
      if (this.strict || error instanceof UserError) throw error;
      const subject = symbol === undefined ? what : `${what} of ${code(symbol)}`;
      this.blindSpots.push({
        file,
        reason: `An internal error hid ${subject}: ${code(String(error).slice(0, 200))}. Please report it.`,
      });
      return undefined;
    }
  }
}
