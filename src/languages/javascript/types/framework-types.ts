// Packages are not installed, so their calls give `any`. These few hand back a type of the repository's own.
import { pairOf } from './standard-types';
import { ANY, type Later, PLAIN, type Written, standard } from './written-type';

/** The result of calling a package's function, given its first type argument and its first argument. */
export function resultOfFramework(name: string, given: Later | undefined, argument: Later): Written {
  const held: Later = () => given?.() ?? ANY;
  switch (name) {
    case 'createContext':
      return standard('Context', held);
    case 'useContext': {
      const context = argument();
      return (context?.kind === 'standard' && context.name === 'Context' && context.parameters[0]?.()) || ANY;
    }
    case 'useState':
      return pairOf(held, () => ANY);
    // A ref has one property, `current` or `value`.
    case 'useRef':
    case 'createRef':
    case 'shallowRef':
    case 'ref':
      return given ? standard('Record', () => PLAIN, held) : ANY;
    // An injector is asked for a class, and gives an instance.
    case 'inject':
    case 'resolve':
    case 'get': {
      const token = argument();
      return token?.kind === 'object' && token.static ? { ...token, static: false } : ANY;
    }
    default:
      return ANY;
  }
}
