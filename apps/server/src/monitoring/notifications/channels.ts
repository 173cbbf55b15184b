import type {
  Channel,
  ChannelBody,
  ChannelEdit,
  ChannelTarget,
  QueryOf,
} from '@atm-console/contract';
import { isDeepStrictEqual } from 'node:util';
import { fieldProblem, notFound } from '../../platform/problem';
import {
  fromJson,
  hasWords,
  pageOf,
  searchText,
  toJson,
  type Db,
  type SecretBox,
} from '../../platform/store';
import { lastDelivery, toDelivery } from './deliveries';
import { isMasked, masked } from './masking';
import type { ChannelRow } from './schema';
import type { Destination } from './transport';

export function findChannel(db: Db, id: string): Promise<ChannelRow | undefined> {
  return db.selectFrom('notification_channels').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function requireChannel(db: Db, id: string): Promise<ChannelRow> {
  const channel = await findChannel(db, id);
  if (!channel) throw notFound('channel', id);
  return channel;
}

export function destinationOf(box: SecretBox, row: ChannelRow): Destination {
  return {
    target: targetOf(box, row),
    secret: row.secret === null ? undefined : box.open(row.secret),
  };
}

function targetOf(box: SecretBox, { target, url }: ChannelRow): ChannelTarget {
  return url === null ? fromJson(target) : { kind: 'webhook', url: box.open(url) };
}

/** A masked URL that is sent back as it was shown stands for the stored one. */
function unmasked(box: SecretBox, target: ChannelTarget, stored?: ChannelRow): ChannelTarget {
  if (target.kind !== 'webhook' || !isMasked(target.url)) return target;
  if (stored && isDeepStrictEqual(target, masked(fromJson(stored.target))))
    return targetOf(box, stored);
  throw refusal(
    'target.url',
    'Enter the whole URL. The “…” only stands for the hidden part of a stored one.',
  );
}

/** The columns that say where a channel sends, with no more of a URL in clear than answers show. */
export function targetColumns(box: SecretBox, name: string, target: ChannelTarget) {
  const shown = masked(target);
  return {
    target: toJson(shown),
    url: target.kind === 'webhook' ? box.seal(target.url) : null,
    search: searchText(name, ...(shown.kind === 'email' ? shown.to : [shown.url])),
  };
}

/** Where a request says to send, with the stored secret if it gives none and may use that. */
export function requestedDestination(
  box: SecretBox,
  { target: given, secret }: Pick<ChannelBody, 'target' | 'secret'>,
  stored?: ChannelRow,
): Destination {
  const target = unmasked(box, given, stored);
  if (target.kind === 'email' && !target.username) {
    if (secret) throw refusal('target.username', 'Enter the user that the password is for.');
    return { target };
  }
  if (secret === undefined && stored?.secret) {
    // Otherwise whoever may edit a channel could learn its secret by pointing it at their own host.
    if (serverOf(target) !== serverOf(fromJson(stored.target))) {
      throw refusal('secret', 'Enter this again: a stored secret is not sent to a new address.');
    }
    return { target, secret: box.open(stored.secret) };
  }
  if (target.kind === 'email' && !secret) throw refusal('secret', 'Enter the user’s password.');
  return { target, secret: secret ?? undefined };
}

function serverOf(target: ChannelTarget): string {
  if (target.kind === 'webhook') return new URL(target.url).origin;
  return `${target.host} ${target.port} ${target.security}`;
}

function refusal(field: string, message: string) {
  return fieldProblem(422, { field, message });
}

/** A stored channel with an edit laid over it. */
export function editedChannel(row: ChannelRow, edit: ChannelEdit): ChannelBody {
  const settings = settingsOf(row);
  if (edit.target && edit.target.kind !== settings.target.kind) {
    throw refusal('target.kind', 'A channel keeps its kind. Add another channel instead.');
  }
  const target = { ...settings.target, ...edit.target } as ChannelTarget;
  return { ...settings, ...edit, target };
}

function settingsOf(row: ChannelRow) {
  return {
    name: row.name,
    enabled: row.enabled === 1,
    minSeverity: row.min_severity,
    deviceIds: fromJson(row.device_ids),
    target: masked(fromJson(row.target)),
  };
}

/** Adds or replaces a channel. `db` is a transaction, so that two cannot take one name. */
export async function saveChannel(db: Db, box: SecretBox, id: string, body: ChannelBody) {
  const { name, enabled, minSeverity, deviceIds } = body;
  await refuseTakenName(db, name, id);
  const stored = await findChannel(db, id);
  const listed = stored ? fromJson(stored.device_ids) : [];
  await refuseUnknownDevices(
    db,
    deviceIds.filter((deviceId) => !listed.includes(deviceId)),
  );
  const { target, secret } = requestedDestination(box, body, stored);
  const row: ChannelRow = {
    id,
    name,
    enabled: enabled ? 1 : 0,
    min_severity: minSeverity,
    device_ids: toJson(deviceIds),
    ...targetColumns(box, name, target),
    secret: secret === undefined ? null : box.seal(secret),
  };
  await db
    .insertInto('notification_channels')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
  return row;
}

async function refuseTakenName(db: Db, name: string, id: string): Promise<void> {
  const namesakes = db.selectFrom('notification_channels').select('id').where('name', '=', name);
  if (((await namesakes.executeTakeFirst())?.id ?? id) === id) return;
  throw fieldProblem(409, { field: 'name', message: `Another channel is named ${name}.` });
}

async function refuseUnknownDevices(db: Db, deviceIds: string[]): Promise<void> {
  if (deviceIds.length === 0) return;
  const known = await db.selectFrom('devices').select('id').where('id', 'in', deviceIds).execute();
  if (known.length < new Set(deviceIds).size) {
    throw refusal('deviceIds', 'One of these devices does not exist. Take it off the list.');
  }
}

export async function listChannels(db: Db, query: QueryOf<'GET /notifications/channels'>) {
  const select = db
    .selectFrom('notification_channels')
    .selectAll()
    .where(hasWords(query.q, 'search'))
    .orderBy('search');
  const { items, total } = await pageOf(select, query, (row) => toChannel(db, row));
  return { items: await Promise.all(items), total };
}

export async function toChannel(db: Db, row: ChannelRow): Promise<Channel> {
  const last = await lastDelivery(db, row.id);
  const { waiting } = await db
    .selectFrom('notification_outbox')
    .select(({ fn }) => fn.countAll().as('waiting'))
    .where('channel_id', '=', row.id)
    .executeTakeFirstOrThrow();
  return {
    id: row.id,
    ...settingsOf(row),
    hasSecret: row.secret !== null,
    waiting: Number(waiting),
    lastDelivery: last ? toDelivery(last, row.name) : null,
  };
}
