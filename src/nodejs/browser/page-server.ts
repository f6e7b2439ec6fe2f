import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import runtime from './page/runtime.js?bundle';

/** A Connect-style request handler, such as the `middlewares` of a Vite server. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Answers one path: takes the request's body, and may return the pieces of the response's. */
export type Route = (body: ArrayBuffer) => (string | Uint8Array)[] | void | Promise<void>;

export interface PageServerOptions {
  /** The Content-Security-Policy of the page and its workers. */
  readonly csp?: string;
  /** Serves whatever else the page asks for. */
  readonly middleware?: Middleware;
}

export interface PageServer {
  readonly url: string;
  /** By path, relative to `url`. */
  readonly routes: Map<string, Route>;
  close(): void;
}

const HTML =
  '<!doctype html><meta charset="utf-8"><title>noisetile</title><link rel="icon" href="icon">' +
  '<script type="module" src="runtime.js"></script>';

/** Serves an empty page and its routes on the loopback interface, under a path that nobody else can guess. */
export async function startPageServer({ csp, middleware }: PageServerOptions): Promise<PageServer> {
  const base = `/${randomUUID()}/`;
  const routes = new Map<string, Route>([
    ['', () => [HTML]],
    ['icon', () => []],
    ['runtime.js', () => [runtime]],
  ]);

  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 }, (request, response) => {
    if (csp) response.setHeader('Content-Security-Policy', csp);
    const path = request.url!.startsWith(base) ? request.url!.slice(base.length) : undefined;
    const route = path === undefined ? undefined : routes.get(path);
    const notFound = () => response.writeHead(404).end(`${request.url} is not served`);
    if (route) void respond(route, contentType(path!), request, response);
    else if (middleware) middleware(request, response, notFound);
    else notFound();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    routes,
    close: () => server.close().closeAllConnections(),
  };
}

async function respond(route: Route, type: string, request: IncomingMessage, response: ServerResponse) {
  try {
    const pieces = (await route(await readBody(request))) ?? [];
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' });
    for (const piece of pieces) response.write(piece);
    response.end();
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
}

/** Reads a body straight into the one buffer that its typed arrays will live in. */
async function readBody(request: IncomingMessage): Promise<ArrayBuffer> {
  const body = new Uint8Array(Number(request.headers['content-length'] ?? 0));
  let length = 0;
  request.on('data', (chunk: Buffer) => {
    body.set(chunk, length);
    length += chunk.length;
  });
  await once(request, 'end');
  return body.buffer;
}

function contentType(path: string): string {
  if (path === '') return 'text/html';
  return path.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'application/octet-stream';
}
