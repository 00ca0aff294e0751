// Builds dist/. With --own, only our code is rebuilt: vendor files, types, schema and licences stay as they are.
import { chmodSync, rmSync } from 'node:fs';
import { writeDeclarations } from './bundle/declarations.mjs';
import { bundleExplorer, bundleGraphLibrary } from './bundle/explorer.mjs';
import { GRAMMARS_FOLDER, GRAMMAR_NOTICES, copyGrammars } from './bundle/grammars.mjs';
import { writeLicenses } from './bundle/licenses.mjs';
import { bundleOwnCode } from './bundle/parts.mjs';
import { writeSchema } from './bundle/schema.mjs';
import { writeLibraries } from './bundle/typescript.mjs';
import { bundleVendors } from './bundle/vendors.mjs';

const ENTRIES = { cli: 'src/cli/main.ts', index: 'src/action/main.ts', api: 'src/api.ts' };
const everything = !process.argv.includes('--own');

if (everything) rmSync('dist', { recursive: true, force: true });
const vendors = everything ? [...(await bundleVendors()), await bundleGraphLibrary()] : [];
const own = await bundleOwnCode(ENTRIES);
await bundleExplorer();
chmodSync('dist/cli.js', 0o755);
if (everything) {
  writeLibraries();
  copyGrammars();
  await writeSchema();
  writeLicenses([...own, ...vendors], [GRAMMARS_FOLDER], [GRAMMAR_NOTICES]);
  writeDeclarations(ENTRIES.api);
}
