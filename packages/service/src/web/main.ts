// The live page. A browser loads these files as they are compiled, so they import nothing but types from other packages.
import { byId, setText } from '../internal/dom.js';
import type { SiteStatus } from '../site/status.js';
import { eventsPanel, type Events } from './events-panel.js';
import { drawStatus, drawUnreachable } from './status-panels.js';
import { TagsPanel, type Tags } from './tags-panel.js';

/** The page asks for the state afresh each time, so it is right again as soon as a restarted service answers. */
const REFRESH_MS = 1000;
const TIMEOUT_MS = 5000;

const tags = new TagsPanel(() => void refresh());
const events = eventsPanel();
let latest = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

async function get<Answer>(path: string): Promise<Answer> {
  // A relative address would inherit any user and password from the page's own, which fetch refuses.
  const url = new URL(path, location.origin + location.pathname);
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  // A site that is failing answers /health with 503, and says why.
  if (!response.ok && response.status !== 503) throw new Error(`It answered ${response.status}.`);
  return (await response.json()) as Answer;
}

async function refresh(): Promise<void> {
  clearTimeout(timer);
  const request = ++latest;
  try {
    const [status, present] = await Promise.all([get<SiteStatus>('health'), get<Tags>(tags.path())]);
    // Others' searches can use up the service's limit. The feed then stays as it is for a moment.
    const recent = await get<Events>(events.path).catch(() => undefined);
    if (request !== latest) return;
    setText(byId('site'), status.name);
    drawStatus(status);
    tags.draw(present, status.time);
    if (recent) events.draw(recent);
  } catch {
    if (request === latest) drawUnreachable();
  }
  if (request === latest && !document.hidden) timer = setTimeout(() => void refresh(), REFRESH_MS);
}

document.addEventListener('visibilitychange', () => void refresh());
void refresh();
