// Builds dist/. With --own, only our code is rebuilt and the vendor files stay as they are.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { SHARED_OPTIONS, bundleVendors, useVendorFiles } from './bundle/vendors.mjs';
import { writeSchema } from './bundle/schema.mjs';
import { writeLibraries } from './bundle/typescript.mjs';

const ENTRIES = { cli: 'src/cli/main.ts', index: 'src/action/main.ts', api: 'src/api.ts' };

if (!process.argv.includes('--own')) {
  rmSync('dist', { recursive: true, force: true });
  await bundleVendors();
  writeLibraries();
  await writeSchema();
}
await build({ ...SHARED_OPTIONS, entryPoints: ENTRIES, outdir: 'dist', plugins: [useVendorFiles('./vendor')] });
chmodSync('dist/cli.js', 0o755);
