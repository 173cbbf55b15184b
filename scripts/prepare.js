// Builds the program for `npm pack`, and for an install from a git URL.
import { attempt } from './project.js';

// The set-up runs pnpm, which runs this script in turn.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const built = ['setup', 'build'].every((step) =>
    // npm prints the tarball's name on standard output, where nothing else should be.
    attempt(process.execPath, [`scripts/${step}.js`], { stdio: ['ignore', 2, 2] }),
  );
  if (!built) process.exit(1);
}
