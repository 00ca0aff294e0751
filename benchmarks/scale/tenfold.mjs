// Inputs whose cost could grow by the square. Each is built at its usual size and at ten times that.
import { filesOf } from './generate.mjs';

const PYTHON = { 'pyproject.toml': '[project]\nname = "shop"\n', 'shop/__init__.py': '' };
const CRATE = { 'Cargo.toml': '[package]\nname = "shop"\nversion = "1.0.0"\nedition = "2021"\n' };
const lines = (count, lineAt) => Array.from({ length: count }, (_, n) => lineAt(n)).join('');
const directCallers = ({ changes }) => changes[0]?.callers.filter(({ depth }) => depth === 1).length;

/** Every file has a method `total` that calls the hub, and a function that calls that method. */
function namesakes(count, others, hubPath, hubWith, userAt) {
  return {
    base: { ...others, [hubPath]: hubWith(1), ...filesOf(count, userAt) },
    head: { [hubPath]: hubWith(2) },
    isRight: ({ changes }) => changes[0]?.callers.length === 2 * count,
  };
}

/** Each has its usual `size`, and may have a limit on the `seconds` for ten times that. */
export const TENFOLD_CASES = {
  'Rust modules that glob each other': {
    size: 60,
    seconds: 10,
    build(count) {
      const root = (step) =>
        `pub fn rate(value: u32) -> u32 { value + ${step} }\n${lines(count, (n) => `mod m${n};\npub use m${n}::*;\n`)}`;
      const method = (n) => `    pub fn f${n}(&self, value: u32) -> Option<u32> { Some(rate(value)) }\n`;
      const module = (n) => [`src/m${n}.rs`, `use super::*;\npub struct T${n};\nimpl T${n} {\n${lines(8, method)}}\n`];
      return {
        base: { ...CRATE, 'src/lib.rs': root(1), ...filesOf(count, module) },
        head: { 'src/lib.rs': root(2) },
        isRight: (report) => directCallers(report) === 8 * count,
      };
    },
  },

  'kB in one Python file, for health': {
    size: 200,
    seconds: 10,
    build(kilobytes) {
      const functionAt = (n) => `def f${String(n).padStart(6, '0')}(value):\n    return value + 1\n\n\n`;
      const count = Math.round((kilobytes * 1024) / functionAt(0).length);
      return {
        base: { ...PYTHON, 'shop/_large.py': lines(count, functionAt) },
        command: ['health'],
        isRight: ({ problems }) => problems.some(({ kind }) => kind === 'dead-export'),
      };
    },
  },

  'namesakes in Python': {
    size: 400,
    build: (count) =>
      namesakes(
        count,
        PYTHON,
        'shop/hub.py',
        (step) => `def rate(value):\n    return value + ${step}\n`,
        (n) => [
          `shop/part${n}.py`,
          `from shop.hub import rate\n\nclass Part${n}:\n    def total(self):\n        return rate(${n})\n\ndef run():\n    return Part${n}().total()\n`,
        ],
      ),
  },

  'namesakes in Go': {
    size: 400,
    build: (count) =>
      namesakes(
        count,
        { 'go.mod': 'module example.com/shop\n' },
        'hub/hub.go',
        (step) => `package hub\n\nfunc Rate(value int) int { return value + ${step} }\n`,
        (n) => [
          `module${n >> 3}/part${n}.go`,
          `package part\n\nimport "example.com/shop/hub"\n\ntype Part${n} struct{}\n\nfunc (Part${n}) Total() int { return hub.Rate(${n}) }\n\nfunc Run${n}() int { return Part${n}{}.Total() }\n`,
        ],
      ),
  },

  'namesakes in Rust': {
    size: 400,
    build: (count) =>
      namesakes(
        count,
        { ...CRATE, 'src/lib.rs': `mod hub;\n${lines(count, (n) => `mod part${n};\n`)}` },
        'src/hub.rs',
        (step) => `pub fn rate(value: i32) -> i32 { value + ${step} }\n`,
        (n) => [
          `src/part${n}.rs`,
          `use crate::hub::rate;\n\npub struct Part${n};\n\nimpl Part${n} {\n    pub fn total(&self) -> i32 { rate(${n}) }\n}\n\npub fn run(part: &Part${n}) -> i32 { part.total() }\n`,
        ],
      ),
  },
};
