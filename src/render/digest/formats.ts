import { renderJson } from '../json';
import type { RenderOptions } from '../options';
import type { Digest } from './digest';

export const DIGEST_FORMATS = ['text', 'markdown', 'json'] as const;

export type DigestFormat = (typeof DIGEST_FORMATS)[number];

/** JSON is the result itself, and the other formats are its digest. */
export async function renderResult(
  result: unknown,
  digest: () => Promise<Digest>,
  format: DigestFormat,
  options: RenderOptions,
): Promise<string> {
  if (format === 'json') return renderJson(result);
  if (format === 'markdown') return (await import('./markdown')).digestMarkdown(await digest());
  return (await import('./text')).digestText(await digest(), options);
}
