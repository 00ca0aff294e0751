import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { idOf } from '../accuracy/symbols.mjs';
import { scratchFolder } from '../checkout.mjs';
import { nodesIn, insert } from '../accuracy/grammar.mjs';
import { observeProbes, printedBy, succeeds } from './probed.mjs';

const probeFor = (name) => `package ${name}
import ("os"; "sync")
var probeLog, probeBroken = os.Getenv("PROBE_LOG"), os.Getenv("PROBE_BREAK")
var probeSeen sync.Map
func probeRan(name string) {
  if name == probeBroken { panic("Broken on purpose") }
  if _, seen := probeSeen.LoadOrStore(name, true); seen || probeLog == "" { return }
  file, _ := os.OpenFile(probeLog, os.O_APPEND|os.O_WRONLY, 0)
  file.WriteString(name + "\\n")
  file.Close()
}
`;

export const manifest = 'go.mod';
export const testFiles = '**/*_test.go';

export const listCallables = (dir) =>
  nodesIn(dir, {
    grammar: 'go',
    types: ['function_declaration', 'method_declaration'],
    includes: (file) => file.endsWith('.go') && !/_test\.go$|(^|\/)(testdata|vendor|examples)\//.test(file),
    describe(node) {
      const [receiver, name, body] = ['receiver', 'name', 'body'].map((field) => node.childForFieldName(field));
      const holder = receiver?.descendantsOfType('type_identifier')[0];
      return body ? { symbol: holder ? `${holder.text}.${name.text}` : name.text, at: body.startIndex + 1 } : [];
    },
  });

export const makeThrow = (dir, callable) => insert(dir, [callable], () => 'panic("Broken on purpose")');

/** Builds each package's tests once, and runs those of one file at a time. */
export function observe({ dir, callables, tests }) {
  const format = '{{.Dir}}\t{{.Name}}{{range .TestGoFiles}}\t{{.}}{{end}}{{range .XTestGoFiles}}\t{{.}}{{end}}';
  const packages = printedBy(['go', 'list', '-f', format, './...'], dir)
    .match(/.+/g)
    .map((line) => line.split('\t'));
  insert(dir, callables, (callable) => `probeRan(${JSON.stringify(idOf(callable))})`);
  for (const [folder, name] of packages) writeFileSync(join(folder, 'probe.go'), probeFor(name));
  const commands = new Map();
  for (const [folder, , ...files] of packages.filter((fields) => fields.length > 2)) {
    const program = join(scratchFolder(), 'tests');
    printedBy(['go', 'test', '-c', '-vet=off', '-o', program], folder);
    for (const path of files.map((file) => join(folder, file))) {
      const names = readFileSync(path, 'utf8').match(/(?<=^func )(Test(?!Main\()|Example|Fuzz)\w*/gm);
      if (names) commands.set(relative(dir, path), [program, '-test.failfast', `-test.run=^(${names.join('|')})$`]);
    }
  }
  return observeProbes(
    tests.filter((test) => commands.has(test)),
    (test, env) => succeeds(commands.get(test), join(dir, dirname(test)), env),
  );
}
