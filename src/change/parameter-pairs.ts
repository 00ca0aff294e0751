import type { Slot } from '../source/behaviour';

/** A leading underscore only marks a parameter as unused or private. */
export const plainName = (name = ''): string => name.replace(/^[_#$]+/, '');

export const labelOf = ({ name, options = [] }: Slot): string =>
  name ||
  `{ ${[...options.slice(0, 2).map((each) => each.name), ...(options.length > 2 || options.length === 0 ? ['…'] : [])].join(', ')} }`;

/** Another name replaces a parameter. To take it apart on the spot, or to stop that, does so only with another type. */
export function isReplaced(former: Slot, slot: Slot): boolean {
  const [was, is] = [plainName(former.name), plainName(slot.name)];
  if (was && is) return was !== is;
  const isTakenApart = ({ name, options }: Slot): boolean => name === '' && options !== undefined;
  return isTakenApart(former) !== isTakenApart(slot) && former.type?.key !== slot.type?.key;
}

/** For each parameter, the old one that it stands for: its namesake, or else one that is gone from its place. */
export function formerParameters(old: Slot[], current: Slot[]): (Slot | undefined)[] {
  const namesakeIn = (slots: Slot[], { name }: Slot): Slot | undefined =>
    slots.find((each) => plainName(name) !== '' && plainName(each.name) === plainName(name));
  const isKept = (slot: Slot): boolean => Boolean(namesakeIn(old, slot) && namesakeIn(current, slot));
  const keptBefore = (slots: Slot[], slot: Slot): string =>
    plainName(slots.slice(0, slots.indexOf(slot)).findLast(isKept)?.name);
  const gone = new Set(old.filter((slot) => !isKept(slot)));
  return current.map((slot, index) => {
    if (isKept(slot)) return namesakeIn(old, slot);
    const former =
      [...gone].find((each) => each === old[index]) ??
      [...gone].find((each) => keptBefore(old, each) === keptBefore(current, slot));
    if (former) gone.delete(former);
    return former;
  });
}
