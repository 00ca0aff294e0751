import type { Texts } from './texts';
import type { Web } from './web';

/** What a change's rules see past its own languages. Each part is there only if the change gives cause to look. */
export interface Links {
  webs?: { base: Web; head: Web };
  /** At head. */
  texts?: Texts;
}
