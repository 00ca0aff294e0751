import { printable } from '../render/terminal-text';
import { isTerminal } from './terminal-style';

const CLEAR_LINE = '\r\x1b[K';

/**
 * Keeps the current stage on one line of a terminal, and writes nothing to anything else. It does not wait to see
 * whether the run is long: a long stage holds the thread, so no timer would fire.
 */
export function showProgress(stream: NodeJS.WriteStream): { show: (stage: string) => void; clear: () => void } {
  const draw = (text: string) => {
    // A line that wraps could not be cleared.
    if (isTerminal(stream)) stream.write(CLEAR_LINE + text.slice(0, (stream.columns || 80) - 1));
  };
  return { show: (stage) => draw(`${printable(stage)}...`), clear: () => draw('') };
}
