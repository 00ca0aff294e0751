import fc from 'fast-check';
import { caller, change, coupling, finding, report, risk } from './sample-report';

/** What Markdown, GitHub, HTML, Mermaid, a terminal or a runner would act on. */
export const HOSTILE_PIECES = [
  ...['`', '``', '```', '*a*', '__init__', '~~a~~', '|', '\\', '\\|', '# ', '- ', '1. ', '> ', '---', '===', '    '],
  ...['[a](https://a.example)', '![a](b)', '[a]: b', '[^1]', '[ ] ', '[', ']', '(', ')', '!', '&amp;', '&#64;a'],
  ...['@octocat', '@acme/team', '#12', 'GH-12', '$a$', '$$a$$', ':smile:', 'www.a.example', 'a@a.example'],
  ...['<!-- counterweight -->', '<!--', '-->', '</details>', '</script>', '<script>', '<img src=x onerror=alert(1)>'],
  ...['"', "'", '"]', 'end', '%%{init: {"theme":"dark"}}%%', 'direction TB', 'fa:fa-car', '#35;', ';', 'style a:#f;'],
  ...['\n', '\r', '\n\n', '\t', '\0', '\x1b[31m', '\x9b', '\u2028', '\u202e', '\ud800', '::error::', '##[error]'],
  ...[' ', 'a', 'é', '漢字', '🙂', '/', '.', ':', '#'],
];

export const hostileText = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...HOSTILE_PIECES) }, fc.string()), {
    minLength: 1,
    maxLength: 5,
  })
  .map((pieces) => pieces.join(''));

export const SEEDED = { seed: 20_240_229, numRuns: 300 };

/** A report with the text in every field that comes from the analysed repository. */
export function reportNaming(text) {
  const [file, other] = [`${text}/a${text}`, `${text}/b${text}`];
  const names = { symbol: text, module: text };
  const key = `${file}#${text}`;
  const sentence = `${text} \`${text}\`${text}`;
  return report({
    verdict: 'fail',
    changes: [
      change('a#b', {
        ...names,
        file,
        movedFrom: other,
        risk: risk('high', sentence),
        callers: [caller('a#b', [key], { ...names, file: other })],
        tests: [other],
        closestTests: [other],
        effects: [{ kind: 'throws', detail: sentence, exposed: [{ file: other, symbol: text, line: 3 }] }],
        entryPoints: [{ kind: 'route', name: text, file, symbol: text }],
      }),
      change('a#b', {
        ...names,
        file: `${file}2`,
        summary: sentence,
        within: [text, text],
        edit: { size: 1, sizeWithin: 1 },
      }),
    ],
    affectedTests: [other],
    closestTests: [other],
    editedTests: [other],
    leftOut: [{ file, reason: 'generated' }],
    testPaths: [{ file: other, path: [key] }],
    couplings: [
      coupling(file, other, {
        regression: true,
        fromModule: text,
        toModule: text,
        evidence: { file, line: 4, seen: sentence, user: text, used: `${text}x` },
      }),
      coupling(other, file, { improvement: true }),
    ],
    findings: ['error', 'note'].map((severity) => finding({ severity, file, message: sentence, fix: sentence })),
    accepted: [{ rule: 'new-cycle', file, line: 1, reason: `${text}.` }],
    owners: [{ owner: text, files: [other] }],
    blindSpots: [file, '.'].map((spot) => ({ file: spot, reason: `${sentence}.` })),
    warnings: [`${sentence}.`],
  });
}
