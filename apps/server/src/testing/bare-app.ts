import type { Role } from '@atm-console/contract';
import { manualClock } from '@atm-console/lab';
import { createCatalogue } from '@atm-console/mib/builtin';
import { pino } from 'pino';
import { buildApp } from '../platform/app/app';
import { ensureAdministrator } from '../platform/auth/users';
import { openEras } from '../platform/eras';
import type { Router } from '../platform/http/router';
import { createLocalJobs } from '../platform/jobs/local';
import { createRetention } from '../platform/retention';
import type { Settings } from '../platform/settings';
import { openStore } from '../platform/store/open';
import { openSecretBox } from '../platform/store/secrets';
import { apiOf, type Api } from './api';
import { removeStore, testSettings } from './settings';

/** The store, login and HTTP without any feature, on a clock that the test drives. */
export async function startBareApp(
  registerRoutes: (route: Router) => void = () => {},
  overrides: Partial<Settings> = {},
) {
  const settings = await testSettings(overrides);
  const clock = manualClock();
  const jobs = createLocalJobs(clock);
  const { db } = await openStore(settings);
  const log = pino({ level: 'silent' });
  const parts = {
    db,
    secrets: await openSecretBox(settings.dataDir),
    clock: { ...clock, ...clock.host },
    eras: await openEras({ db, clock: clock.host, jobs, log }),
    log,
    jobs,
    events: jobs.events,
    settings,
    catalogue: createCatalogue(),
  };
  const context = { ...parts, retention: createRetention(parts) };
  const firstLogin = await ensureAdministrator(context);
  const app = await buildApp(context, registerRoutes);

  async function close() {
    await app.close();
    await context.eras.stop();
    await context.db.destroy();
    await removeStore(settings);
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
