import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import { codeOf } from '../../error.js';
import type { EventLog } from '../../log/event-log.js';
import type { SiteStatus } from '../../site/status.js';
import type { Access } from './address.js';
import { eventsHandler } from './event-stream.js';
import { guards } from './guards.js';
import { historyHandler } from './history.js';
import type { Limits } from './limits.js';
import { metricsHandler } from './metrics.js';
import { OPENAPI } from './openapi.js';
import { addPage } from './page.js';
import { readQuery, wholeNumber } from './query.js';
import { tagsHandler } from './tags.js';

/** All that the API can reach. It holds no reader, so nothing over HTTP can change a reader or a tag. */
export interface Sources {
  readonly log: EventLog;
  readonly status: () => SiteStatus;
  readonly say: (message: string) => void;
}

const SELF = ["'self'"];
const NONE = ["'none'"];

const headers = secureHeaders({
  // The service speaks plain HTTP. Whether a host is HTTPS only is for the proxy in front of it to say.
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    baseUri: NONE,
    formAction: NONE,
    frameAncestors: NONE,
    // The browser then refuses to parse any string as markup, whatever a tag holds.
    requireTrustedTypesFor: ["'script'"],
  },
});

export function createApp(access: Access, { log, status, say }: Sources, limits: Limits): Hono {
  const app = new Hono();
  app.use(headers, guards(access), (context, next) => {
    context.header('cache-control', 'no-store');
    return next();
  });

  app.get('/tags', tagsHandler(log, limits));
  app.get('/history', historyHandler(log, limits));
  app.get('/events', eventsHandler(log, limits));
  app.get('/set-aside', (context) => {
    const { before } = readQuery(context, { before: wholeNumber(1) });
    return context.json({ version: 1, batches: log.setAsideBatches(before) });
  });
  app.get('/health', (context) => {
    const site = status();
    return context.json({ version: 1, ...site }, site.status === 'failing' ? 503 : 200);
  });
  app.get('/metrics', metricsHandler(status));
  app.get('/openapi.json', (context) => context.json(OPENAPI));
  addPage(app);

  app.notFound((context) => context.json({ error: 'There is no such path. /openapi.json lists them.' }, 404));
  app.onError((error, context) => {
    if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
    if (codeOf(error) === 'invalid-option') return context.json({ error: error.message }, 400);
    if (!context.req.raw.signal.aborted) say(`A request for ${context.req.path} failed. ${error.message}`);
    return context.json({ error: error.message }, 500);
  });
  return app;
}
