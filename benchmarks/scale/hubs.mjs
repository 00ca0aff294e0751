// A changed function that every file calls, from a method that has the same name in each.
import { filesOf } from './generate.mjs';

const COUNT = 5000;

function hubCase(manifests, hubPath, hubWith, userAt) {
  return {
    base: { ...manifests, [hubPath]: hubWith(1), ...filesOf(COUNT, userAt) },
    head: { [hubPath]: hubWith(2) },
    isRight: (report) => report.changes[0]?.callers.length === COUNT,
  };
}

export const HUBS = {
  'hub in 5,000 Python files': () =>
    hubCase(
      { 'pyproject.toml': '[project]\nname = "shop"\n', 'shop/__init__.py': '' },
      'shop/hub.py',
      (step) => `def rate(value):\n    return value + ${step}\n`,
      (n) => [
        `shop/part${n}.py`,
        `from shop.hub import rate\n\nclass Part${n}:\n    def total(self):\n        return rate(${n})\n`,
      ],
    ),

  'hub in 5,000 Go files': () =>
    hubCase(
      { 'go.mod': 'module example.com/shop\n' },
      'hub/hub.go',
      (step) => `package hub\n\nfunc Rate(value int) int { return value + ${step} }\n`,
      (n) => [
        `module${n % 100}/part${n}.go`,
        `package part\n\nimport "example.com/shop/hub"\n\ntype Part${n} struct{}\n\nfunc (Part${n}) Total() int { return hub.Rate(${n}) }\n`,
      ],
    ),

  'hub in 5,000 Rust files': () =>
    hubCase(
      {
        'Cargo.toml': '[package]\nname = "shop"\nversion = "1.0.0"\n',
        'src/lib.rs': `mod hub;\n${Array.from({ length: COUNT }, (_, n) => `mod part${n};\n`).join('')}`,
      },
      'src/hub.rs',
      (step) => `pub fn rate(value: i32) -> i32 { value + ${step} }\n`,
      (n) => [
        `src/part${n}.rs`,
        `use crate::hub::rate;\n\npub struct Part${n};\n\nimpl Part${n} {\n    pub fn total(&self) -> i32 { rate(${n}) }\n}\n`,
      ],
    ),
};
