// What a declaration is and does, read off its ESTree. Importing this loads typescript-estree.
export { aritiesOf } from './arity';
export { behaviourOf } from './behaviour';
export { partsOf } from './parts';
export { shapeOf } from './shape';
export { piecesOf } from './pieces';
