import { viewsBehind } from './address';
import { couplingList, couplingPreview } from './coupling-list';
import { button, element, type Child } from './dom';
import { edgePanel } from './edge-panel';
import type { Move } from './explorer';
import { NO_FILTERS } from './filters';
import { sectionList, type PanelContext } from './lists';
import { contents, nodePanel } from './node-panel';
import { searchResults } from './search';
import { linkTo } from './view-state';

/** A view's content as it was left: its lists unfolded, its place scrolled to, and its focus. */
interface Sheet {
  content: HTMLElement;
  scroll: number;
  focus?: HTMLElement;
}

const MOST_SHEETS = 50;

/** Explains the selection, or lists where to start. Whatever the graph shows can also be reached from here. */
export class Panel {
  readonly element = element('aside', { id: 'panel', tabindex: '-1', 'aria-label': 'Details' });
  private readonly back = button({}, () => history.back(), '← Back');
  private readonly home = button({ class: 'back' }, () => this.context.explorer.home(), 'Overview');
  private readonly sheets = new Map<string, Sheet>();
  private current: Sheet | undefined;

  constructor(private readonly context: PanelContext) {
    this.element.addEventListener('focusin', ({ target }) => {
      if (target instanceof HTMLElement && this.current?.content.contains(target)) this.current.focus = target;
    });
  }

  update(move: Move): void {
    const { element: panel } = this;
    const { state, selection } = this.context.explorer;
    const hadFocus = panel.contains(document.activeElement);
    const kept = hadFocus ? document.activeElement?.getAttribute('data-keeps-focus') : undefined;
    if (this.current) this.current.scroll = panel.scrollTop;

    const key = linkTo(selection ? state : { ...state, via: [], open: [], shut: [] });
    const known = move === 'step' || move === 'amend' ? undefined : this.sheets.get(key);
    const sheet = (this.current = known ?? { content: element('div', {}, ...this.content()), scroll: 0 });
    this.remember(key, sheet);

    const isOverview = !selection && !state.order && state.query.trim() === '';
    this.back.hidden = viewsBehind() === 0;
    panel.replaceChildren(...(isOverview ? [] : [element('nav', {}, this.back, this.home)]), sheet.content);
    panel.scrollTop = sheet.scroll;
    const same = kept ? panel.querySelector<HTMLElement>(`[data-keeps-focus="${kept}"]`) : undefined;
    if (hadFocus) (sheet.focus ?? same ?? panel).focus({ preventScroll: true });
  }

  /** The sheets that have waited longest are dropped, but never that of the plain overview. */
  private remember(key: string, sheet: Sheet): void {
    this.sheets.delete(key);
    this.sheets.set(key, sheet);
    for (const old of [...this.sheets.keys()].slice(0, -MOST_SHEETS)) if (old !== '') this.sheets.delete(old);
  }

  private content(): Child[] {
    const { context } = this;
    const { explorer, sections, appendix } = context;
    const { selection, state, subset, passing, tree } = explorer;
    if (state.query.trim() !== '') return searchResults(state.query, context);
    if (state.order) return couplingList(state.order, context);
    if (!selection)
      return [
        ...sections.map((section) => sectionList(section, context)),
        couplingPreview(context),
        ...appendix.map((section) => sectionList(section, context)),
        contents(tree.root, context),
      ];
    const clear = button({ class: 'jump' }, () => explorer.filter(NO_FILTERS), 'Clear filters');
    return [
      subset !== passing &&
        element('p', { class: 'notice' }, 'This does not pass the filters, but is shown anyway. ', clear),
      ...('node' in selection ? nodePanel(selection.node, context) : edgePanel(selection, context)),
    ];
  }
}
