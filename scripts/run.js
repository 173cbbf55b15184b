// Installs and builds what is needed, then becomes the program: its arguments and signals are ours.
import { pathToFileURL } from 'node:url';
import { attempt, program } from './project.js';

const built = ['setup', 'build'].every((step) => attempt(process.execPath, [`scripts/${step}.js`]));
if (!built) process.exit(1);
await import(pathToFileURL(program).href);
