import { distinct } from '../collections';

/** `SHOP-12`. The names of standards and advisories look the same. */
const KEY = /\b(?!(?:UTF|SHA|ISO|RFC|ES|AES|HTTP|TLS|CVE|CWE|GHSA|PEP|ECMA|BSD|[AL]?GPL)-)[A-Z][A-Z\d]+-\d+\b/g;
const NUMBER = /#\d+\b/g;
/** `acme/shop#12`, or the address of that issue. */
const QUALIFIED = /([\w.-]{1,100}\/[\w.-]{1,100})(?:#|\/(?:issues|pull)\/)(\d+)\b/g;

export const ticketsIn = (text: string): string[] => distinct([KEY, NUMBER].flatMap((form) => text.match(form) ?? []));

/** Those that mean the same in every repository, as a bare `#12` does not. */
export function sharedTicketsIn(text: string): string[] {
  const qualified = [...text.matchAll(QUALIFIED)].map(([, home = '', number]) => `${home.toLowerCase()}#${number}`);
  return distinct([...(text.match(KEY) ?? []), ...qualified]);
}
