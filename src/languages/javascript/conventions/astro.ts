import type { Convention } from './convention';
import type { Region } from './hooks/embedding';

const FRONT_MATTER = /^((?:\s|<!--(?:(?!-->)[^])*-->)*---)([^]*?\n)[ \t]*---/;

export const astro: Convention = {
  format: {
    extension: 'astro',
    language: 'ts',
    regionsOf,
    implicitNames: ['Props', 'getStaticPaths', 'prerender', 'partial'],
  },
};

function regionsOf(text: string): Region[] {
  const [whole = '', fence = '', code = ''] = FRONT_MATTER.exec(text) ?? [];
  return [
    { part: 'script', start: fence.length, end: fence.length + code.length },
    { part: 'markup', start: whole.length, end: text.length },
  ];
}
