const MAX_COMMENT_CHARACTERS = 65_536;

export const refusal = (status, message, headers) => ({ status, headers, body: { message } });
const NOT_FOUND = refusal(404, 'Not Found');
const FORBIDDEN = refusal(403, 'Resource not accessible by integration');

/** Answers one API request from `hub`'s state, as GitHub's documentation describes it. */
export function serveApi(hub, request, path) {
  const { method, url, body } = request;
  const json = body.length > 0 ? JSON.parse(body) : {};
  if (path === '/graphql') return hub.hasGraphql ? { body: { data: { viewer: { login: hub.viewer } } } } : NOT_FOUND;
  if (path === '/user') return hub.tellsUser ? { body: { login: hub.viewer } } : FORBIDDEN;
  const prefix = `/repos/${hub.name}/`;
  if (!path.startsWith(prefix) || hub.access === 'none') return NOT_FOUND;
  const route = path.slice(prefix.length);
  const id = Number(/\d+/.exec(route)?.[0]);
  const pull = hub.pulls.find(({ number }) => number === id);
  const comment = hub.comments.find((candidate) => candidate.id === id);
  if (method !== 'GET' && hub.access === 'read') return FORBIDDEN;
  if (json.body?.length > MAX_COMMENT_CHARACTERS) return refusal(422, 'Body is too long');

  switch (`${method} ${route.replace(/\d+/, 'N')}`) {
    case 'GET pulls': {
      const head = url.searchParams.get('head');
      return pageOf(
        hub.pulls.filter((open) => !head || open.head.label === head),
        url,
      );
    }
    case 'GET pulls/N':
      return pull ? { body: pull } : NOT_FOUND;
    case 'GET issues/N/comments':
      return pageOf(
        hub.comments.filter(({ number }) => number === id),
        url,
      );
    case 'POST issues/N/comments':
      if (pull.locked) return refusal(403, 'Unable to create comment because issue is locked.');
      return { status: 201, body: hub.addComment(id, json.body) };
    case 'PATCH issues/comments/N':
      return comment ? { body: Object.assign(comment, { body: json.body }) } : NOT_FOUND;
    case 'DELETE issues/comments/N':
      hub.comments = hub.comments.filter((other) => other !== comment);
      return comment ? { status: 204 } : NOT_FOUND;
    default:
      return NOT_FOUND;
  }
}

function pageOf(items, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { headers, body: items.slice((page - 1) * size, page * size) };
}
