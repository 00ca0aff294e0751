// The fields that serde gives a struct, and the flags and variables that clap gives a program.
import type { Offer } from '../../source/offers';
import { calleeOf } from '../../source/pieces';
import { callsIn, holdsSettings, kebabCase, lineOfCall, stringsPassedTo, valueKindOf } from '../offers';
import type { OfferReader } from '../tree-sitter/dialect';
import type { Node } from '../tree-sitter/node';
import { attributesOf } from './syntax/attributes';
import { nameOf } from './syntax/paths';

/** The settings in a node's attributes of some names, such as `rename = "id"`. One with no text has the empty one. */
function settingsOf(node: Node | undefined, attribute: RegExp): [key: string, value: string][] {
  return (node ? attributesOf(node) : []).flatMap(({ text }) => {
    const start = attribute.exec(text);
    const list = start ? text.slice(start.index + start[0].length) : '';
    return [...list.matchAll(/(\w+)\s*(?:[=(]\s*"((?:[^"\\]|\\.)*)"|=\s*[\w:']+)?/g)].map(
      ([, key = '', value = '']): [string, string] => [key, value],
    );
  });
}

function fieldsIn(nodes: Node[]): { item: Node; field: Node }[] {
  const fields: { item: Node; field: Node }[] = [];
  for (const item of nodes.filter(({ type }) => type === 'struct_item' || type === 'enum_item'))
    item.walk((field) => field.type !== 'field_declaration' || fields.push({ item, field }));
  return fields;
}

const capitalised = (words: string[]): string[] => words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));

/** As `rename_all` spells a name in snake case. */
function inStyle(style: string | undefined, name: string): string {
  const [first = '', ...others] = name.split('_');
  if (style === 'camelCase') return first + capitalised(others).join('');
  if (style === 'PascalCase') return capitalised([first, ...others]).join('');
  const joined = /kebab/i.test(style ?? '') ? name.replaceAll('_', '-') : name;
  return /^(?:UPPER|SCREAMING)/.test(style ?? '') ? joined.toUpperCase() : joined;
}

const SERDE = /\bserde\s*\(/;

const serde: OfferReader = {
  hint: /(?:Des|S)erialize/,
  read: ({ declared }) =>
    fieldsIn(declared.nodes).flatMap(({ item, field }): Offer[] => {
      const derived = new Map(settingsOf(item, /\bderive\s*\(/));
      const [whole, settings] = [new Map(settingsOf(item, SERDE)), settingsOf(field, SERDE)];
      const own = new Map(settings);
      const isUnnamed = ['skip', 'flatten'].some((key) => own.has(key));
      const isConverted = ['transparent', 'from', 'try_from', 'into'].some((key) => whole.has(key));
      if (!(derived.has('Serialize') || derived.has('Deserialize')) || isUnnamed || isConverted) return [];
      const variant = field.around('enum_variant');
      const style = variant
        ? (new Map(settingsOf(variant, SERDE)).get('rename_all') ?? whole.get('rename_all_fields'))
        : whole.get('rename_all');
      const renames = settings.flatMap(([key, value]) => (/^(?:rename|(?:de)?serialize)$/.test(key) && value) || []);
      const [type = '', isSetting] = [field.get('type')?.text, holdsSettings(declared.name)];
      const isInput = derived.has('Deserialize') && !variant && (isSetting || !derived.has('Serialize'));
      const hasDefault = whole.has('default') || own.has('default') || own.has('skip_deserializing');
      const isCustom = settings.some(([key]) => key.endsWith('with'));
      const offer = { kind: 'field', line: field.line, isSetting } as const;
      return [
        ...(renames.length > 0 ? renames : [inStyle(style, nameOf(field))]).map((name) => ({
          ...offer,
          name,
          isRequired: isInput && !hasDefault && !/^(?:\w+::)*Option</.test(type),
          holds: isCustom ? undefined : valueKindOf(type),
        })),
        ...settings.flatMap(([key, name]) => (key === 'alias' ? { ...offer, name, isQuiet: true } : [])),
      ];
    }),
};

const CLAP = /\b(?:arg|clap|structopt)\s*\(/;

/** `#[arg(long, env)]` takes its names from the field. */
const clapDerive: OfferReader = {
  hint: CLAP,
  read: ({ declared }) =>
    fieldsIn(declared.nodes).flatMap(({ field }) => {
      const [{ line }, own, settings] = [field, nameOf(field), settingsOf(field, CLAP)];
      const hasLong = settings.some(([key]) => key === 'long');
      const id = settings.find(([key]) => key === 'id' || key === 'name')?.[1];
      return settings.flatMap(([key, value]): Offer | [] => {
        if (key === 'env') return { kind: 'env', name: value || own.toUpperCase(), line };
        if (key === 'long') return { kind: 'flag', name: `--${value || id || kebabCase(own)}`, line };
        return hasLong && key.endsWith('alias') ? { kind: 'flag', name: `--${value}`, line, isQuiet: true } : [];
      });
    }),
};

const clapBuilder: OfferReader = {
  hint: /\.long\(/,
  read: ({ pieces }) =>
    callsIn(pieces, /^(?:long|(?:visible_)?alias)$/).flatMap((call) =>
      stringsPassedTo(call).map((name) => ({
        kind: 'flag' as const,
        name: `--${name}`,
        line: lineOfCall(call),
        isQuiet: calleeOf(call) !== 'long',
      })),
    ),
};

export const OFFERS = [serde, clapDerive, clapBuilder];
