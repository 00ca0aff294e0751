import type { Explorer, Move } from './explorer';
import { linkTo, stateOf } from './view-state';

/** How many views of this page lie behind the current one in the browser's history. */
export const viewsBehind = (): number => (history.state as { behind?: number } | null)?.behind ?? 0;

/** Shows the view that the address names, now and whenever the browser goes to another. */
export function followAddress(explorer: Explorer): void {
  const follow = () => explorer.show(stateOf(location.hash.slice(1)), 'return');
  addEventListener('popstate', follow);
  follow();
}

export function recordView({ state }: Explorer, move: Move): void {
  if (move === 'return') return;
  const link = linkTo(state);
  const address = location.href.replace(/#.*|$/s, () => link && `#${link}`);
  try {
    if (move === 'amend') history.replaceState(history.state, '', address);
    else history.pushState({ behind: viewsBehind() + 1 }, '', address);
  } catch (error) {
    // A sandboxed frame may not write history, and Safari limits how often a page does. The view is still shown.
    if (!(error instanceof DOMException)) throw error;
  }
}
