import { append } from '../../collections';
import type { Sites } from './dialect';

export const noSites = (): Sites => ({
  references: [],
  members: new Map(),
  strings: new Map(),
  imports: [],
  switches: [],
  routes: [],
  computedImports: [],
  environment: [],
  dispatchers: new Set(),
  computedCalls: [],
});

export function joinSites(parts: Sites[]): Sites {
  if (parts.length === 1) return parts[0] as Sites;
  const joined: Sites = {
    ...noSites(),
    references: parts.flatMap((part) => part.references),
    imports: parts.flatMap((part) => part.imports),
    switches: parts.flatMap((part) => part.switches),
    routes: parts.flatMap((part) => part.routes),
    computedImports: parts.flatMap((part) => part.computedImports),
    environment: parts.flatMap((part) => part.environment),
    computedCalls: parts.flatMap((part) => part.computedCalls),
    dispatchers: new Set(parts.flatMap((part) => [...part.dispatchers])),
  };
  for (const { members, strings } of parts) {
    for (const [name, sites] of members) for (const site of sites) append(joined.members, name, site);
    for (const [text, owners] of strings) for (const owner of owners) append(joined.strings, text, owner);
  }
  return joined;
}
