import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Answers one request of git's smart protocol from the repository in `folder`. */
export async function serveGit({ folder, allowFilter }, { method, url, headers, body }, path) {
  const backend = spawn('git', ['-c', `uploadpack.allowFilter=${allowFilter}`, 'http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'] ?? '',
      PATH_INFO: `/.git${path}`,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    },
  });
  const chunks = [];
  backend.stdout.on('data', (chunk) => chunks.push(chunk));
  backend.stdin.on('error', () => undefined).end(body);
  await once(backend, 'close');
  const output = Buffer.concat(chunks);
  const gap = output.indexOf('\r\n\r\n');
  const fields = output.toString('latin1', 0, gap).split('\r\n');
  const { Status = '200', ...rest } = Object.fromEntries(fields.map((field) => field.split(': ')));
  return { status: parseInt(Status, 10), headers: rest, body: output.subarray(gap + 4) };
}
