// Edits to the decorators or attributes of a declaration, which are neither its signature nor its logic.
import type { Shape } from '../source/parsed-file';
import { changeOfAccess } from './effects/access';
import { type Version, type Versions, termsOf } from './versions';

const shapeOf = ({ graph, file, symbol }: Version): Shape | undefined => graph.codebase.parse(file)?.shapeOf(symbol);

/** Whether a part of a symbol's shape differs in its decorators, and in nothing else. */
export function differsInDecorators(versions: Versions, part: 'signature' | 'whole'): boolean {
  const [was, is] = [shapeOf(versions.then), shapeOf(versions.now)];
  if (!was || !is || changeOfAccess(versions)) return false;
  return was[part] !== is[part] && (was.bare ?? was)[part] === (is.bare ?? is)[part];
}

export const decoratorWord = ({ now }: Versions): string => termsOf(now).decorator ?? 'decorator';
