import { isAbsolute, relative, resolve } from 'node:path';
import * as z from 'zod';
import { NUMBER_SETTINGS } from '../config/numbers';
import type { Workbench } from '../engine/workbench';
import { code } from '../report/phrases';
import { UserError } from '../report/user-error';
import { briefHealth, briefImpact, briefReview } from './answers';

interface Tool<Input extends z.ZodObject = z.ZodObject> {
  title: string;
  description: string;
  inputSchema: Input;
  run: (workbench: Workbench, input: z.output<Input>) => Promise<object>;
}

/** The server checks each input against its schema before `run` sees it. */
const tool = <Input extends z.ZodObject>(definition: Tool<Input>): Tool => definition;

const text = z.string().min(1).max(1000);
const limit = z
  .int()
  .min(1)
  .max(1000)
  .default(10)
  .describe('The most entries of each list. `omitted` counts the rest.');
const { min, max } = NUMBER_SETTINGS.depth;

/** A path as the repository spells it. Anything after the path, such as `#symbol`, is kept. */
async function inside(workbench: Workbench, path: string): Promise<string> {
  const root = await workbench.root();
  const below = relative(root, resolve(root, path)).replaceAll('\\', '/');
  if (!/^\.\.(?:\/|$)/.test(below) && !isAbsolute(below)) return below || '.';
  throw new UserError(`${code(path)} is outside the repository. Give a path from its root, ${code(root)}.`);
}

export const TOOLS: Record<string, Tool> = {
  review: tool({
    title: 'Review the current change',
    description:
      'Judges the working tree, uncommitted work included, as the check on a pull request would: the verdict, each finding with its fix, the contracts that it changes, what changed for callers and clients, and the tests to run.',
    inputSchema: z.strictObject({
      base: text
        .regex(/^[^-]/, 'A ref does not start with "-". Name a branch, a tag or a commit.')
        .optional()
        .describe('The ref to compare with. Default: the default branch. HEAD means uncommitted work alone.'),
      limit,
    }),
    run: async (workbench, { base, limit }) => briefReview(await workbench.review({ base }), limit),
  }),
  impact: tool({
    title: 'Impact of a planned change',
    description:
      'Tells what a change to some symbols or files would reach, before it is made: callers, entry points, tests and owners, and how much a rename, a new required parameter or a removal would take.',
    inputSchema: z.strictObject({
      targets: z
        .array(text)
        .min(1)
        .max(100)
        .describe('Each is FILE, FOLDER, FILE:LINE, FILE#SYMBOL, SYMBOL or a route such as GET /carts/:id.'),
      change: z.enum(['body', 'signature']).default('body').describe('What is to change.'),
      depth: z
        .int()
        .min(min)
        .max(max)
        .optional()
        .describe("Steps of callers to follow. Default: the config's, else 3."),
      limit,
    }),
    async run(workbench, { change, depth, limit, ...input }) {
      const targets = await Promise.all(
        input.targets.map(async (target) => (/^[A-Z]+ /.test(target) ? target : inside(workbench, target))),
      );
      return briefImpact(await workbench.impact({ targets, change, depth }), limit);
    },
  }),
  health: tool({
    title: 'Health of the repository',
    description:
      'Grades the design of the repository or of one folder, and lists its worst problems with their fixes, its costliest couplings and its routes.',
    inputSchema: z.strictObject({ scope: text.optional().describe('A folder. Default: the whole repository.'), limit }),
    run: async (workbench, { scope = '.', limit }) =>
      briefHealth(await workbench.health({ scope: await inside(workbench, scope) }), limit),
  }),
  check_dependency: tool({
    title: 'Check an import before writing it',
    description:
      "Tells whether a file may use a symbol, by the repository's boundaries, import cycles and coupling balance (1 is worst, 10 best). Gives the import to write, or else what to do instead.",
    inputSchema: z.strictObject({
      file: text.describe('The file that would use the symbol. It need not exist yet.'),
      symbol: text.describe('FILE#SYMBOL, or a name that only one symbol has.'),
      asType: z.boolean().default(false).describe('Whether the symbol is only to be named as a type.'),
    }),
    run: async (workbench, { file, symbol, asType }) =>
      workbench.checkUse({ file: await inside(workbench, file), symbol: await inside(workbench, symbol), asType }),
  }),
};
