import { unicodeEscape } from './terminal-text';

/** What `JSON.stringify` leaves as it is, and a terminal or a runner would act on. */
const ACTIVE = /[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]|#(?=#\[)/gu;

/** JSON that is safe to print and parses back to the same value. */
export function renderJson(value: unknown, indent = 2): string {
  return `${JSON.stringify(value, null, indent).replace(ACTIVE, unicodeEscape)}\n`;
}
