// Django finds modules by their names, and its test client reaches views by their addresses.
import { lazy } from '../../../collections';
import { stemOf } from '../../../git/paths';
import { isTestRole } from '../../../source/role';
import type { Node } from '../../tree-sitter/node';
import { lastNameOf } from '../syntax/nodes';
import { type Convention, wholeFiles } from './convention';

const SETTINGS = /(?:^|\/)settings(?:[_/]\w+)?\.py$/;
const URLS = /(?:^|[/_])urls(?:\/\w+)?\.py$/;
const MODELS = /(?:^|\/)models(?:\/\w+)?\.py$/;
const LOADED_AT_START =
  /(?:^|\/)(?:apps|admin|signals|\w+_hooks|models\/__init__|models|migrations\/\w+|templatetags\/\w+)\.py$/;
const COMMAND = /(?:^|\/)management\/commands\/\w+\.py$/;
const TEMPLATE = /(?:^|\/)(?:templates|jinja2)\//;

/** `include("shop.urls")` stands for this name of that module. */
export const INCLUDED = 'urlpatterns';

export function isIncluded({ parent }: Node): boolean {
  const call = parent?.type === 'argument_list' ? parent.parent : undefined;
  return lastNameOf(call) === 'include' && /^(?:re_)?path$/.test(lastNameOf(call?.parent?.parent));
}

export const wiresDjango = (file: string): boolean =>
  URLS.test(file) || SETTINGS.test(file) || /(?:^|\/)(?:[aw]sgi|manage)\.py$/.test(file);

export const django: Convention = ({ codebase }) => {
  const isUsed = lazy(
    () =>
      codebase.files.some((file) => /^(?:from|import) django\b/m.test(codebase.textOf(file))) ||
      codebase.packages.all.some(({ dependencies }) => dependencies.includes('django')),
  );
  const matching = (pattern: RegExp) =>
    lazy(() =>
      wholeFiles(
        codebase.files.filter((file) => isTestRole(codebase.roleOf(file)) && pattern.test(codebase.textOf(file))),
      ),
    );
  const [requesting, seeded] = [
    matching(/client|Client|\b(?:reverse|resolve)\(|live_server|render/),
    matching(/\bfixtures *=|loaddata/),
  ];
  const everyTest = lazy(() => wholeFiles(codebase.tests()));

  return ({ file, symbol }) => {
    if (!isUsed()) return [];
    if (SETTINGS.test(file)) return everyTest();
    if (URLS.test(file) || TEMPLATE.test(file)) return requesting();
    if (COMMAND.test(file)) return wholeFiles(codebase.allMentioning(stemOf(file)));
    if (symbol === undefined) return LOADED_AT_START.test(file) ? everyTest() : [];
    // Rows become objects with no word of their class, and an app's config is found by its base.
    if (codebase.parse(file)?.declared.get(symbol)?.kind !== 'class') return [];
    return file.endsWith('apps.py') ? everyTest() : MODELS.test(file) ? seeded() : [];
  };
};
