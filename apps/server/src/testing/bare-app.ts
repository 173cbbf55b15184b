import type { Role } from '@atm-console/contract';
import { manualClock } from '@atm-console/lab';
import { rm } from 'node:fs/promises';
import { pino } from 'pino';
import { ensureAdministrator } from '../auth';
import { createEvents } from '../events';
import { buildApp } from '../http/app';
import type { Router } from '../http/router';
import type { Settings } from '../settings';
import { openStore } from '../store/open';
import { openSecretBox } from '../store/secrets';
import { apiOf, type Api } from './api';
import { testSettings } from './settings';

/** The store, login and HTTP without any feature, on a clock that the test drives. */
export async function startBareApp(
  registerRoutes: (route: Router) => void = () => {},
  overrides: Partial<Settings> = {},
) {
  const settings = await testSettings(overrides);
  const context = {
    db: await openStore(settings.dataDir),
    secrets: await openSecretBox(settings.dataDir),
    clock: manualClock(),
    log: pino({ level: 'silent' }),
    events: createEvents(),
    settings,
  };
  const firstLogin = await ensureAdministrator(context);
  const app = await buildApp(context, registerRoutes);

  async function close() {
    await app.close();
    await context.db.destroy();
    await rm(settings.dataDir, { recursive: true, force: true });
  }
  return { app, context, firstLogin, api: apiOf(() => app), close };
}

/** The headers with which to call as this user. */
export async function sessionHeaders(api: Api, login: object) {
  const { headers } = await api('POST', '/session', login, { authorization: undefined });
  const [cookie = ''] = String(headers['set-cookie']).split(';');
  return { authorization: undefined, cookie };
}

/** The headers with which to call with a new token of this role. */
export async function tokenHeaders(api: Api, role: Role) {
  const { body } = await api('POST', '/tokens', { name: role, role });
  return { authorization: `Bearer ${(body as { token: string }).token}` };
}
