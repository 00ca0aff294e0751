import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { HARMLESS, createOrigin, earlierComment, openScene } from '../action/scene.js';

const origin = createOrigin({ change: HARMLESS });

test("Enterprise Server's paths are used for REST and GraphQL", async () => {
  const { hub, runInClone } = await openScene(origin);
  hub.addComment(7, earlierComment());
  await runInClone();
  expect(hub.requests).toEqual([
    'GET /api/v3/repos/acme/shop/issues/7/comments',
    'POST /api/graphql',
    'GET /api/v3/repos/acme/shop/pulls/7',
    'PATCH /api/v3/repos/acme/shop/issues/comments/1',
  ]);
});

test('the API and git both go through the proxy', async () => {
  const { hub, run } = await openScene(origin);
  const standIn = { host: '127.0.0.1', port: new URL(hub.url).port };
  let relayed = '';
  const proxy = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    relayed += `${method} ${url} HTTP/1.1\n`;
    const onward = request({ ...standIn, method, headers, path: url, agent: false }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(onward);
  }).on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.on('data', (bytes) => (relayed += bytes)).on('error', () => undefined);
    socket.pipe(connect(standIn)).pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  // The toolkit never proxies an address that starts with 127, so this is the stand-in's address in its IPv6 form.
  const server = `http://[::ffff:7f00:1]:${standIn.port}`;
  const http_proxy = `http://127.0.0.1:${proxy.address().port}`;
  const result = await run({ env: { http_proxy, GITHUB_SERVER_URL: server, GITHUB_API_URL: `${server}/api/v3` } });
  proxy.close();
  expect(result).toMatchObject({ status: 0, warnings: [] });
  expect(hub.comments).toHaveLength(1);
  expect(relayed.match(/ HTTP\/1\.1/g)).toHaveLength(hub.requests.length);
});
