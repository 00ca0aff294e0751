import type { RenderOptions } from '../render/options';

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

/** As in Node itself, FORCE_COLOR outranks NO_COLOR. */
export function terminalStyle(stream: NodeJS.WriteStream): RenderOptions {
  const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
  return {
    colour: forced ? !['0', 'false'].includes(forced) : !refused && isTerminal(stream),
    width: stream.columns || undefined,
  };
}
