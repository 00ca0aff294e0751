const { transformSync } = require('esbuild');

module.exports = {
  process(source, path) {
    const { code, map } = transformSync(source, {
      loader: path.endsWith('.ts') ? 'ts' : 'js',
      format: 'cjs',
      target: 'node20',
      supported: { 'dynamic-import': false },
      // In a block, a module may declare a name that Jest also gives it, such as `jest`.
      banner: '{',
      footer: '}',
      sourcefile: path,
      sourcemap: true,
    });
    return { code, map };
  },
};
