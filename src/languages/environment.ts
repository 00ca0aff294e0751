// What lies around the code of any language: the tools that are pinned for it, and the packages that are installed.
import { folderOf, isWithin, nameOf } from '../git/paths';
import type { Codebase } from '../source/codebase';

const PINS =
  /^(?:\.tool-versions|\.?mise(?:\.\w+)?\.(?:toml|lock)|\.prototools|(?:flake|devenv)\.(?:nix|lock)|(?:shell|default)\.nix|devbox\.(?:json|lock)|pixi\.(?:toml|lock)|MODULE\.bazel(?:\.lock)?)$/;
const INSTALLED =
  /\/(?:node_modules|vendor|\.cargo|\.rustup|rustc|registry\/src|git\/checkouts|pkg\/mod|(?:site|dist)-packages\/[^/]+)\//;

/** Why a file that chooses the compilers and packages of its folder may affect any test, if it is one and may. */
export const reasonOfPins = (path: string, codebase: Pick<Codebase, 'tests'>): string | undefined =>
  PINS.test(nameOf(path)) && codebase.tests().some((test) => isWithin(folderOf(path), test))
    ? 'pinned tools or packages changed'
    : undefined;

/** Whether a folder on some machine, written with a closing slash, is that of a third party's package. */
export const isInstalled = (folder: string): boolean => INSTALLED.test(folder);
