import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';
import { dialect as go } from '../../src/languages/go/syntax/dialect';
import { dialect as python } from '../../src/languages/python/syntax/dialect';
import { dialect as rust } from '../../src/languages/rust/syntax/dialect';
import { loadGrammar } from '../../src/languages/tree-sitter/grammar';

const RUST = String.raw`//! A "quote and a { brace.
use crate::{cart::{self, Cart}, tax as duty};

/// An apostrophe's } brace.
impl<'a, T: Into<u8>> Till<'a, T> where T: Clone {
    pub fn total(&self, items: &'a [u8]) -> usize {
        let (open, quote, face) = ('{', '"', '😀');
        let page = r#"
}
// fn fake() { "#;
        /* } */ if let Some(x) = items.first() && *x > 1 { return page.len() } // }
        "\"}".len()
    }
}
const HELP: &str = "
// no comment";
macro_rules! make { ($name:ident) => { fn inner() { let long_enough_to_be_cut = $name; } }; }
/* outer /* inner */ fn fake() { */
fn last() { let long_enough_to_be_cut = 1 + 2 + 3; }
`;

const GO = `// Package shop has a { brace.
package shop

const help = \`
// no comment\`

func (c *Cart[T]) Total(
	items []struct{ n int }, // each }
) (sum int) {
	return len(items) + len("long enough to be cut")
}

func Page(value interface{}) string {
	page := \`
}
func fake() {\` + "\\"}" + string('{') // }
	/* } */
	return page
}

type Item struct {
	// Name is a field.
	Name string // and more
	Size int
}
`;

const PYTHON = `"""A module."""
from . import cart as basket

@route("/é")
class Till(Base, metaclass=Meta):
    async def total(self, *items, rate: float = 0.2) -> int:
        """Adds up. ${'Long. '.repeat(60)}"""
        for name, (low, high) in items:  # each
            yield f"{name!r:>{low}}", high not in self
        # after

    def page(self):
        return """
def fake():
    pass"""
`;

const describeNode = ({ type, field, isNamed, start, end, children }) => [
  `${field ?? ''} ${type} ${isNamed} ${start} ${end}`,
  ...children.map(describeNode),
];

/** The same, of the children that the parser's own interface shows. */
function describeChildren(parent, grammar) {
  return parent.children.flatMap((node, at) => {
    const type = grammar.synonyms?.[node.type] ?? node.type;
    if (grammar.comments.includes(type) || (grammar.dropped.includes(type) && !node.isMissing)) return [];
    const own = `${parent.fieldNameForChild(at) ?? ''} ${type} ${node.isNamed} ${node.startIndex} ${node.endIndex}`;
    return [[own, ...(node.isNamed && type !== 'identifier' ? describeChildren(node, grammar) : [])]];
  });
}

test('a nested comment in a body hides no function after it', async () => {
  const parse = await loadGrammar(rust.grammar);
  const { root } = parse('fn first() { /* a /* b */ c */ }\nfn second() {}', 'skimmed');
  expect(root.children.map((item) => item.get('name').text)).toEqual(['first', 'second']);
});

describe.each([
  ['Rust', rust.grammar, RUST, 'fn f() { let x = 1 }\nfn g( { @ }\n'],
  ['Go', go.grammar, GO, 'package a\nfunc f() { g(1 }\nfunc ( @ {\n'],
  ['Python', python.grammar, PYTHON, 'def f(:\n    return 1 $ 2\n'],
])('%s', (_, grammar, sample, broken) => {
  test('a tree that is copied out is the one that the parser shows', async () => {
    const parse = await loadGrammar(grammar);
    const parser = new Parser().setLanguage(await Language.load(readFileSync(grammar.path)));
    for (const text of [sample, broken, sample.repeat(60)]) {
      const { root, errors } = parse(text, 'whole');
      expect(root.children.map(describeNode)).toEqual(describeChildren(parser.parse(text).rootNode, grammar));
      expect(errors.length > 0).toBe(text === broken);
    }
  });

  test('skimming leaves bodies for later, and changes no tree', async () => {
    const parse = await loadGrammar(grammar);
    expect(grammar.bodies.spansIn(sample).some(({ isBody }) => isBody)).toBe(true);
    for (const text of [sample, sample.replaceAll('\n', '\r\n'), sample + broken])
      for (const reading of ['skimmed', 'checked'])
        expect(describeNode(parse(text, reading).root)).toEqual(describeNode(parse(text, 'whole').root));
  });
});
