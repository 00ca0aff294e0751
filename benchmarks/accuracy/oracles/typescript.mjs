import { callerFinder } from '../language-service.mjs';
import { listCallables, prepend } from '../symbols.mjs';

export const methodTarget = { recall: 0.98, precision: 0.97 };

export const open = (dir) => ({ callables: listCallables(dir), callersOf: callerFinder(dir) });

export const edit = (dir, callables) => prepend(dir, callables, () => 'console.log(1)');
