// Builds the server and the web app into dist/, each only if its sources changed.
// `node scripts/build.js server` or `web` builds one of them.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { dist, fail, importVite, program, root, unlessDone, webApp } from './project.js';

const SHARED_SOURCES = ['package.json', 'pnpm-lock.yaml', 'scripts/build.js', 'packages'];
const NOT_SOURCE = /^node_modules$|\.test\.tsx?$|\.tsbuildinfo$/;

/** Bundled CommonJS packages call `require`, which a module does not have. */
const BANNER = `#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);`;

const web = join(dist, 'web');

const parts = {
  server: { output: program, build: buildServer },
  web: { output: join(web, 'index.html'), build: buildWeb },
};

async function buildServer() {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: ['apps/server/src/cli/main.ts'],
    outfile: program,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    external: ['better-sqlite3'],
    banner: { js: BANNER },
    logLevel: 'silent',
  });
}

async function buildWeb() {
  process.env.NODE_ENV = 'production';
  const { build } = await importVite();
  await build({ root: webApp, logLevel: 'warn', build: { outDir: web, emptyOutDir: true } });

  for (const file of filesIn(web).filter((name) => /\.(js|css|svg)$/.test(name))) {
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
  }
}

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !NOT_SOURCE.test(name));
  return names.sort().flatMap((name) => filesIn(join(path, name)));
}

function fingerprint(sources) {
  const hash = createHash('sha256');
  for (const file of sources.flatMap((source) => filesIn(join(root, source)))) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const only = process.argv[2] in parts ? process.argv[2] : undefined;
for (const [name, { output, build }] of Object.entries(parts)) {
  if (only && name !== only) continue;
  const stamp = join(dist, `.${name}-built`);
  if (!existsSync(output)) rmSync(stamp, { force: true });
  await unlessDone(stamp, fingerprint([...SHARED_SOURCES, `apps/${name}`]), async () => {
    console.error(`Building apps/${name}.`);
    rmSync(stamp, { force: true });
    await build().catch((error) => fail(error.message));
  });
}
