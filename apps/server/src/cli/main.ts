import { Command } from 'commander';
import { appendAct } from '../platform/audit';
import { FIRST_USERNAME, resetPassword } from '../platform/auth';
import { isoTime } from '../platform/clock';
import { DEFAULT_SETTINGS } from '../platform/settings';
import { joinStore, type StoreLocation } from '../platform/store';
import { VERSION } from '../platform/version';
import { backup, moveStore, restore } from './backup';
import { describeFailure } from './failures';
import { health } from './health';
import {
  addAddressFlags,
  addLabFlags,
  addServerFlags,
  databaseUrlFlag,
  dataDirFlag,
  DEFAULT_DATA_DIR,
  type LabOptions,
  type ServerOptions,
} from './options';
import { describeLogin, serve } from './serve';

const program = new Command('atm-console')
  .description('A web console for ATM networks')
  .version(VERSION);

addServerFlags(program.command('serve'), {
  dataDir: DEFAULT_DATA_DIR,
  statusInterval: DEFAULT_SETTINGS.statusIntervalMs / 1000,
  logLevel: 'info',
})
  .description('run the console')
  .action(serve);

addServerFlags(program.command('demo'), { statusInterval: 5, logLevel: 'warn' })
  .description('run the console on a simulated network; without --data-dir nothing is kept')
  .action(async (options: ServerOptions) => {
    const { demo } = await import('./demo');
    await demo(options);
  });

addLabFlags(program.command('lab'))
  .description('serve the simulated network, or a recorded walk, for a console to manage')
  .action(async (options: LabOptions) => {
    const { lab } = await import('./lab');
    await lab(options);
  });

addAddressFlags(program.command('health'))
  .description('exit with 0 if the console at this address is ready')
  .action(health);

const storeCommand = (name: string) =>
  program
    .command(name)
    .addOption(dataDirFlag().default(DEFAULT_DATA_DIR))
    .addOption(databaseUrlFlag());

storeCommand('reset-password')
  .description('give a user a new password, and end their sessions and API tokens')
  .argument('[username]', 'whose password', FIRST_USERNAME)
  .action(async (username: string, location: StoreLocation) => {
    const { db } = await joinStore(location);
    try {
      const login = await resetPassword(db, username);
      console.log(describeLogin(login));
      const names = login.endedTokens.map(({ name }) => `\n  ${name}`).join('');
      if (names) console.log(`\nThese API tokens of ${login.username} have ended:${names}`);
      const by = { at: isoTime(Date.now()), actor: 'the command line', address: '', detail: '' };
      const act = { act: 'Reset a password', subject: login.username, outcome: 'done' } as const;
      await appendAct(db, { ...by, ...act }, login);
    } finally {
      await db.destroy();
    }
  });

storeCommand('backup')
  .description('copy the store and its key into a new folder; the console may be running')
  .argument('<folder>', 'where to')
  .option('--no-key', 'leave out the key to the devices’ secrets')
  .action(backup);

storeCommand('restore')
  .description('put a backup into an empty data folder or database')
  .argument('<folder>', 'the backup')
  .action(restore);

program
  .command('move-store')
  .description('copy a stopped console’s SQLite store into an empty PostgreSQL database')
  .addOption(dataDirFlag().default(DEFAULT_DATA_DIR))
  .addOption(databaseUrlFlag().makeOptionMandatory())
  .action(moveStore);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`atm-console: ${describeFailure(error)}`);
  process.exit(1);
}
