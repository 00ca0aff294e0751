// The fields, flags and variables that Go's libraries declare.
import { type Offer, VARIABLE } from '../../source/offers';
import { calleeOf, partAt, partsAt, stringIn } from '../../source/pieces';
import { callsIn, holdsSettings, lineOfCall, valueKindOf } from '../offers';
import type { OfferReader } from '../tree-sitter/dialect';
import type { Node } from '../tree-sitter/node';
import { isExported, stringOf } from './syntax/model';

const CONFIG_FORMATS = /^(?:yaml|toml|mapstructure|koanf|hcl|ini|config)$/;
const WIRE_FORMATS = /^(?:json|xml|bson|msgpack|form|query)$/;

/** The tags of a named struct. One inside a function only picks what that function needs. */
const tags: OfferReader = {
  hint: /\w:\\?"/,
  read({ declared: { name, kind, nodes } }) {
    const fields: Node[] = [];
    for (const node of kind === 'function' || kind === 'constructor' ? [] : nodes)
      node.walk((each) => each.type !== 'func_literal' && (each.type !== 'field_declaration' || fields.push(each)));
    return fields.flatMap((field) => offersOfField(field, holdsSettings(name)));
  },
};

function offersOfField(field: Node, isSetting: boolean): Offer[] {
  const { line } = field;
  const own = field.get('name')?.text ?? '';
  if (field.get('name') && !isExported(own)) return [];
  const written = [...(stringOf(field.get('tag')) ?? '').replaceAll('\\"', '"').matchAll(/(\w+):"([^",]*)([^"]*)"/g)];
  const offers = written.flatMap(([, format = '', given = '', options = '']): Offer | [] => {
    if (/^env(?:config)?$/.test(format)) return VARIABLE.test(given) ? { kind: 'env', name: given, line } : [];
    const isConfig = CONFIG_FORMATS.test(format);
    const name = given || (format === 'yaml' ? own.toLowerCase() : own);
    if (!(isConfig || WIRE_FORMATS.test(format)) || /^-?$/.test(name) || /inline|squash|remain/.test(options))
      return [];
    const holds = options.includes('string') ? 'a string' : valueKindOf(field.get('type')?.text ?? '');
    return { kind: 'field', name, line, isSetting: isSetting || (isConfig && written.length === 1), holds };
  });
  // With no tag, a field goes by its own name, or in YAML by that in small letters.
  const untagged = written.length === 0 ? [own, own.toLowerCase()] : [];
  return [...offers, ...untagged.map((name): Offer => ({ kind: 'field', name, line, isQuiet: true }))];
}

const DEFINER = /^(?:(?:Bool|Bytes|Count|Duration|Float|IP|Int|String|Text|Uint)\w*|Func|VarP?F?)$/;
/** What `flag`, and pflag under cobra, are usually called. A logger's fields have the same methods. */
const FLAG_SET = /flag|^(?:\w+\.)?(?:p?fs?|fl|set)\.\w+$/i;

/** `flag.Bool("dry-run", …)` and `cmd.Flags().BoolVarP(&dry, "dry-run", …)`. Both take `--dry-run`. */
const flags: OfferReader = {
  hint: /\.(?:Bool|Bytes|Count|Duration|Float|IP|Int|String|Text|Uint|Func|Var)\w*\([^)]/,
  read: ({ source, pieces }) =>
    callsIn(/flag"|cobra"/.test(source) ? pieces : [], DEFINER).flatMap((call): Offer | [] => {
      const passed = partsAt(call, 'argument');
      const name = stringIn(passed.slice(0, 3).find((each) => stringIn(each) !== undefined));
      const isNamedFirst = stringIn(passed[calleeOf(call).includes('Var') ? 1 : 0]) === name;
      // A wrapper takes the set before the rest.
      const isWrapped = stringIn(passed[2]) === name && passed[1]?.text.startsWith('&');
      const isFlag =
        passed.length > 2 && (isNamedFirst || isWrapped) && FLAG_SET.test(partAt(call, 'callee')?.text ?? '');
      return name && isFlag
        ? { kind: 'flag', name: (name.length > 1 ? '--' : '-') + name, line: lineOfCall(call) }
        : [];
    }),
};

export const OFFERS = [tags, flags];
