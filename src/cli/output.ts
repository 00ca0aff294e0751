import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../report/user-error';

/** Resolves once stdout has taken all of the text, or its reader has left, as `head` does. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === 'EPIPE' || error.code === 'EOF') resolve();
      else reject(new UserError(`Cannot write to stdout (${error.message}). Use --output to write elsewhere.`));
    });
  });
}

/** Writes the file, creating its folders. If that fails the text goes to stdout, so that the run is not lost. */
export async function save(text: string, file: string): Promise<void> {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    await print(text);
    const cause = (error as Error).message.replace(/,.*/s, '');
    throw new UserError(`Cannot write \`${file}\` (${cause}), so the result went to stdout. Choose another --output.`);
  }
}
