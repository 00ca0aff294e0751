import type { Embedding } from './hooks/embedding';
import type { Loading } from './hooks/loading';
import type { Resolving } from './hooks/resolving';

/** What one tool adds to the language. It imports no parser, since the table is read before one is loaded. */
export type Convention = Embedding & Resolving & Loading;
