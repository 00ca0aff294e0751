// What a test puts a mock in the place of.
import type { SymbolId } from '../../../graph/symbol-id';
import { matchAt, mentions } from '../../../source/word-index';
import type { Graph } from '../model';

const MOCKS_MODULE = /(?:mock|doMock|unstable_mockModule)\b/y;
/** A call at the top level ends where a line starts with its bracket or with the next statement. */
const END_OF_CALL = /\n(?=\S)|$/g;
const KEEPS_ORIGINAL = /[aA]ctual|[oO]riginal|\bspy: *true/;
const REPLACES_MEMBER =
  /\b(?:spyOn\([^()]*?['"](\w+)['"][^()]*\)\s*\.(?:mock(?:Impl|Re[tsj])|and\.(?:return|callFake))|(?:stub|mock\.method)\([^()]*?['"](\w+)['"])/g;

export function mockOf(graph: Graph, test: string, target: SymbolId): 'file' | 'some' | undefined {
  const { codebase } = graph;
  const text = codebase.textOf(test);
  const { member } = graph.declarationOf(target) ?? {};
  const topLevel = { file: target.file, symbol: member?.holder ?? target.symbol };
  const mocks = codebase.hintsOf(test).filter(({ position }) => matchAt(MOCKS_MODULE, text, position));
  const isReplaced = mocks.some(({ specifier, position }) => {
    const module = codebase.project.resolve(test, specifier);
    const exposure = graph.exposuresOf(topLevel).find(({ file }) => module.kind === 'file' && file === module.path);
    const call = text.slice(
      text.indexOf(specifier, position) + specifier.length,
      matchAt(END_OF_CALL, text, position)?.index,
    );
    return exposure && (!KEEPS_ORIGINAL.test(call) || mentions(call, exposure.path[0] ?? topLevel.symbol));
  });
  if (isReplaced) return 'file';
  const name = member?.name ?? target.symbol;
  return [...text.matchAll(REPLACES_MEMBER)].some(([, spied, stubbed]) => (spied ?? stubbed) === name)
    ? 'some'
    : undefined;
}
