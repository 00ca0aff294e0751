import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { SHARED_OPTIONS } from './vendors.mjs';

/** Publishes the config's schema for editors. */
export async function writeSchema() {
  const { outputFiles } = await build({
    ...SHARED_OPTIONS,
    entryPoints: ['src/config/schema.ts'],
    packages: 'external',
    write: false,
  });
  const module = {};
  compileFunction(outputFiles[0].text, ['module', 'require'])(module, createRequire(import.meta.url));
  writeFileSync('dist/schema.json', `${JSON.stringify(module.exports.toJsonSchema(), null, 2)}\n`);
}
