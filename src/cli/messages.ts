import { printable } from '../render/terminal-text';
import { UserError } from '../report/user-error';

/** Writes one line to stderr, whatever the text holds. */
export function tell(text: string): void {
  process.stderr.write(`counterweight: ${printable(text.trim().replace(/\s*\n\s*/g, ' '))}\n`);
}

export function reportFailure(error: unknown): void {
  if (error instanceof UserError) return tell(`error: ${error.message}`);
  tell(`internal error: ${String(error)}. Please report it, with the stack that COUNTERWEIGHT_DEBUG=1 prints.`);
  if (process.env.COUNTERWEIGHT_DEBUG && error instanceof Error)
    for (const line of error.stack?.split('\n') ?? []) tell(line);
}
