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

export function sentence(text: string): Child[] {
  return phrases(text).map((phrase) => (phrase.isName ? element('code', {}, phrase.text) : phrase.text));
}
