import { phrases } from '../../wording/sentence';

export type Child = Node | string | false | undefined;

/** Strings become text nodes. The page never parses markup, so no name can become any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function button(attributes: Record<string, string>, onClick: () => void, ...children: Child[]): HTMLElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** A path may wrap, best after a slash, but its line number stays whole and with the end of the name. */
export function pathText(text: string): Child[] {
  const [, start = text, end] = /^(.*?)([^/]{0,6}:\d+)$/su.exec(text) ?? [];
  const steps = start.split(/(?<=\/)/).flatMap((step) => (step.endsWith('/') ? [step, element('wbr')] : step));
  return [...steps, end !== undefined && element('span', { class: 'whole' }, end)];
}

export function sentence(text: string): Child[] {
  return phrases(text).map((phrase) => (phrase.isName ? element('code', {}, ...pathText(phrase.text)) : phrase.text));
}
