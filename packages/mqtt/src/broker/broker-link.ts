import type { Scheduler } from '@rxfid/operators';
import type { IClientOptions, IPublishPacket, MqttClient } from 'mqtt';
import { asyncScheduler, ReplaySubject, type Unsubscribable } from 'rxjs';
import { MqttError } from '../error.js';
import { addressOf, type Address } from './address.js';
import { explain, HttpRefusal } from './explain.js';
import { missingFeature } from './missing-feature.js';
import type { BrokerOptions, ConnectionChange } from './options.js';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;

/** How long a broker gets to see a connection out. */
const GOODBYE_MS = 1000;

/** What a publisher or a subscriber does with each connection. */
export interface Role {
  readonly session: Pick<IClientOptions, 'clientId' | 'clean' | 'will'>;
  /** Sets up a new connection. The link is up when this resolves. `isResumed` says that the broker had kept the session. */
  greet(client: MqttClient, isResumed: boolean): Promise<void>;
  receive?(packet: IPublishPacket): void;
  /** The connection is gone, and another will be tried. It gives the cause, if it knows better than the link. */
  lost(): MqttError | undefined;
  /** The link has given up. */
  failed(error: unknown): void;
}

/**
 * Keeps one role connected. Each attempt gets a new mqtt.js client, so that nothing lingers from the last, and
 * the queue of unsent messages is ours to bound and count.
 */
export class BrokerLink {
  readonly scheduler: Scheduler;
  /** Emits, also to late subscribers, once the link has come up. */
  readonly established = new ReplaySubject<void>(1);
  private readonly address: Address;
  private client: MqttClient | undefined;
  private retry: Unsubscribable | undefined;
  private retryMs = FIRST_RETRY_MS;
  private lastError: MqttError | undefined;
  private state: 'new' | 'established' | 'closed' = 'new';

  constructor(
    url: string,
    private readonly options: BrokerOptions,
  ) {
    this.address = addressOf(url, options);
    this.scheduler = options.scheduler ?? asyncScheduler;
  }

  /** The broker's address, as it may be printed. */
  get label(): string {
    return this.address.label;
  }

  /** Why the link has never come up, or `undefined` if it has. */
  get whyNeverUp(): MqttError | undefined {
    if (this.state === 'established') return undefined;
    return this.lastError ?? explain(this.address.label, false, new Error('no answer in time'));
  }

  open(role: Role): void {
    this.attempt(role).catch((error: unknown) => role.failed(error));
  }

  /** Disconnects in good order if the broker lets it. Otherwise the broker sends the last will. */
  async close(): Promise<void> {
    this.state = 'closed';
    this.retry?.unsubscribe();
    // A message that is being handled right now must still be acknowledged.
    await Promise.resolve();
    const { client } = this;
    if (!client) return;
    await new Promise<void>((resolve) => {
      const deadline = this.scheduler.schedule(() => client.stream.destroy(), GOODBYE_MS);
      client.once('close', () => {
        deadline.unsubscribe();
        resolve();
      });
      client.end(!client.connected);
    });
  }

  private get isClosed(): boolean {
    return this.state === 'closed';
  }

  private async attempt(role: Role): Promise<void> {
    // Loading mqtt.js takes long enough to notice, so programs that never connect do not pay for it.
    const { default: mqtt } = await import('mqtt');
    if (this.isClosed) return;
    const { url, label, clientOptions } = this.address;
    // mqtt.js's own debug log would print the password.
    const connect = (more?: IClientOptions): MqttClient =>
      mqtt.connect(url, {
        ...clientOptions,
        ...role.session,
        reconnectPeriod: 0,
        log: () => undefined,
        ...more,
      });
    let client: MqttClient;
    try {
      client = connect({ wsOptions: { finishRequest: (request) => watchUpgrade(request, () => client) } });
    } catch (error) {
      throw explain(label, false, error);
    }
    this.client = client;
    let error = await this.serve(client, role);
    if (!this.isClosed && this.state === 'new' && role.session.will && wasTurnedAway(error)) {
      const missing = await missingFeature((more) => (this.client = connect(more)));
      this.client = undefined;
      if (missing)
        error = new MqttError('unreachable', `Cannot publish to the MQTT broker at ${label}: ${missing}`, {
          cause: error.cause,
        });
    }
    if (!this.isClosed) this.recover(error, role);
  }

  /** Lets the role use one connection. Resolves with the reason for its end. */
  private serve(client: MqttClient, role: Role): Promise<MqttError> {
    let failure: unknown;
    let wasUp = false;

    function hangUp(error: unknown): void {
      failure ??= error;
      client.stream.destroy();
    }

    client.handleMessage = (packet, acknowledge) => {
      // A message that nobody takes is not acknowledged, so a persistent session keeps it for next time.
      if (this.isClosed) return acknowledge(new Error('closed'));
      role.receive?.(packet);
      acknowledge();
    };
    client.on('error', hangUp).once('connect', ({ sessionPresent }) => {
      role.greet(client, sessionPresent).then(() => {
        if (this.isClosed || this.client !== client) return;
        wasUp = true;
        this.state = 'established';
        this.retryMs = FIRST_RETRY_MS;
        this.report({ connected: true, ...(!role.session.clean && { resumed: sessionPresent }) }, role);
        this.established.next();
      }, hangUp);
    });

    return new Promise((resolve) => {
      client.once('close', () => {
        this.client = undefined;
        client.end(true);
        resolve(explain(this.address.label, wasUp, failure));
      });
    });
  }

  private recover(error: MqttError, role: Role): void {
    const mayWait = this.options.waitForBroker === true && error.code === 'unreachable';
    if (this.state === 'new' && !mayWait) throw error;
    this.retry = this.scheduler.schedule(() => this.open(role), this.retryMs);
    this.retryMs = Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    const refusal = role.lost();
    if (refusal ?? error.code !== this.lastError?.code)
      this.report({ connected: false, error: refusal ?? error }, role);
  }

  private report(change: ConnectionChange, role: Role): void {
    this.lastError = change.error;
    try {
      this.options.onConnection?.(change);
    } catch (error) {
      role.failed(error);
    }
  }
}

/** Whether the broker was reached, and hung up or refused without a reason that tells what to do. */
function wasTurnedAway({ code, cause }: MqttError): boolean {
  const systemCode = (cause as { code?: unknown } | undefined)?.code;
  return code === 'unreachable' && (systemCode === undefined || systemCode === 'ECONNRESET');
}

interface UpgradeRequest {
  prependListener(event: 'response', listener: (response: { statusCode?: number }) => void): unknown;
  end(): unknown;
}

/** mqtt.js swallows the error that says why a web server refused a WebSocket, so this looks at the response itself. */
function watchUpgrade(request: UpgradeRequest, client: () => MqttClient): void {
  request.prependListener('response', ({ statusCode = 0 }) =>
    client().emit('error', new HttpRefusal(statusCode)),
  );
  request.end();
}
