import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { serveGit } from './git-http.mjs';
import { refusal, serveApi } from './rest.mjs';

/**
 * A stand-in for GitHub on loopback: REST, GraphQL's viewer, and git over HTTP for the private repository in `folder`.
 * It lays out its paths as Enterprise Server does. Its state is the object returned, which may be changed at any time.
 */
export async function startGitHub(folder) {
  let lastId = 0;
  const hub = {
    folder,
    name: 'acme/shop',
    token: 'stand-in-token-4c1d',
    viewer: 'github-actions[bot]',
    hasGraphql: true,
    /** Whether `GET /user` names the viewer. GitHub refuses it to the tokens of workflows and apps. */
    tellsUser: false,
    /** What the token may do with pull requests: `write`, `read` or `none`. */
    access: 'write',
    allowFilter: true,
    pulls: [],
    comments: [],
    /** `METHOD /path` of each request, in order. */
    requests: [],
    /** How many packs git has been sent, and their bytes. */
    packs: { count: 0, bytes: 0 },
    /** Called with `METHOD /path` and a function that gives the usual answer. What it returns is sent instead. */
    intercept: () => undefined,
    addComment(number, body, login = hub.viewer) {
      const id = ++lastId;
      const comment = {
        id,
        number,
        body,
        user: { login },
        html_url: `${hub.url}/${hub.name}/pull/${number}#issuecomment-${id}`,
      };
      hub.comments.push(comment);
      return comment;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  const server = createServer(async (incoming, outgoing) => {
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    const { method, headers, headersDistinct } = incoming;
    const request = { method, url, headers, credentials: headersDistinct.authorization, body: await buffer(incoming) };
    const line = `${method} ${url.pathname}`;
    hub.requests.push(line);
    const usual = () => answer(hub, request);
    const reply = (await hub.intercept(line, usual)) ?? (await usual());
    if (reply.hangUp) return outgoing.destroy();
    const isJson = !Buffer.isBuffer(reply.body);
    outgoing.writeHead(reply.status ?? 200, {
      ...(isJson && { 'content-type': 'application/json' }),
      ...reply.headers,
    });
    return outgoing.end(isJson ? JSON.stringify(reply.body) : reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  hub.url = `http://127.0.0.1:${server.address().port}`;
  return hub;
}

async function answer(hub, request) {
  const { url, credentials = [] } = request;
  if (credentials.length > 1) return refusal(400, 'Duplicate header: "Authorization"');
  const [, gitPath] = url.pathname.split(`/${hub.name}.git`);
  const basic = Buffer.from(`x-access-token:${hub.token}`).toString('base64');
  if (credentials[0]?.split(' ')[1] !== (gitPath ? basic : hub.token)) return refusal(401, 'Bad credentials');
  if (!gitPath) return serveApi(hub, request, url.pathname.replace(/^\/api(\/v3|(?=\/graphql))/, ''));
  const reply = await serveGit(hub, request, gitPath);
  if (reply.body.includes('packfile\n'))
    hub.packs = { count: hub.packs.count + 1, bytes: hub.packs.bytes + reply.body.length };
  return reply;
}
