import type { Context, Hono } from 'hono';
import { readFile } from 'node:fs/promises';

// Both paths hold in this package, and in the one package that an install from git builds.
const ASSETS = new URL('../../../assets/', import.meta.url);
const SCRIPTS = new URL('../../', import.meta.url);

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  html: 'text/html; charset=utf-8',
  css: 'text/css; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  svg: 'image/svg+xml',
};

/** Serves the live page: its styles from `assets/`, and its scripts as the compiler left them. */
export function addPage(app: Hono): void {
  app.get('/', (context) => sendFile(context, new URL('live.html', ASSETS)));
  app.get('/assets/:file{[a-z-]+\\.(?:css|svg)}', (context) =>
    sendFile(context, new URL(context.req.param('file'), ASSETS)),
  );
  for (const folder of ['web', 'internal', 'health']) {
    app.get(`/scripts/${folder}/:file{[a-z-]+\\.js}`, (context) =>
      sendFile(context, new URL(`${folder}/${context.req.param('file')}`, SCRIPTS)),
    );
  }
}

async function sendFile(context: Context, file: URL): Promise<Response> {
  const contents = await readFile(file, 'utf8').catch(() => undefined);
  if (contents === undefined) return context.notFound();
  return context.body(contents, 200, { 'content-type': CONTENT_TYPES[file.pathname.split('.').at(-1)!]! });
}
