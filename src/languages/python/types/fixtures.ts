// pytest gives a test, for each of its parameters, what the nearest fixture of that name returns or yields.
import { folderOf, foldersUpFrom, joinPath } from '../../../git/paths';
import { fixtureMarkOf } from '../conventions/pytest';
import { definitionIn, findInScope } from '../syntax/nodes';
import type { Inference } from './inference';
import type { Place, Type } from './values';

export function typeOfFixture(inference: Inference, { file, node }: Place): Type {
  const asker = node.around('function_definition');
  const isAsking = asker && (asker.get('name')?.text.startsWith('test') || fixtureMarkOf(asker));
  const homes = isAsking
    ? [file, ...foldersUpFrom(folderOf(file)).map((folder) => joinPath(folder, 'conftest.py'))]
    : [];
  for (const home of homes) {
    const nodes = inference.fileAt(home)?.declared.get(node.text)?.nodes ?? [];
    const fixture = nodes.map(definitionIn).find((each) => each !== asker && fixtureMarkOf(each));
    if (!fixture) continue;
    const result = inference.call([{ kind: 'function', of: { file: home, node: fixture } }]);
    return findInScope(fixture.get('body'), 'yield').length > 0 ? inference.itemsOf(result) : result;
  }
  return [];
}
