import { Command } from 'commander';
import { FIRST_USERNAME, resetPassword } from '../auth';
import { DEFAULT_SETTINGS } from '../settings';
import { joinStore, type StoreLocation } from '../store/open';
import { VERSION } from '../version';
import { describeFailure } from './failures';
import { moveStore } from './move-store';
import {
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

program
  .command('reset-password')
  .description('give a user a new password, and end their sessions')
  .argument('[username]', 'whose password', FIRST_USERNAME)
  .addOption(dataDirFlag().default(DEFAULT_DATA_DIR))
  .addOption(databaseUrlFlag())
  .action(async (username: string, location: StoreLocation) => {
    const db = await joinStore(location);
    const login = await resetPassword(db, username).finally(() => db.destroy());
    console.log(describeLogin(login));
  });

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
