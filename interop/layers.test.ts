import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SERVER_LAYERS } from '../scripts/layers.js';
import { root } from '../scripts/project.js';

const RULE = 'import-x/no-restricted-paths';
const eslint = new ESLint({
  cwd: root,
  ruleFilter: ({ ruleId }) => ruleId === RULE,
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

const SERVER = 'apps/server/src';
const [ORDER, ENTRY] = ['against the order', 'through its index.ts'];

test.each([
  ['a later layer', `${SERVER}/devices/polling`, '../../network/inventory', ORDER],
  ['a later module, which closes a cycle', `${SERVER}/network/connections`, '../trace', ORDER],
  ['a vendor', `${SERVER}/monitoring/alarms`, '../../vendors/xylan', ORDER],
  ['the composition root', `${SERVER}/tools/tables`, '../../console', ORDER],
  ['the inside of a module', `${SERVER}/network/trace`, '../connections/repository', ENTRY],
  ['a later part of the kit', 'apps/web/src/components/ui', '../grid/types', ORDER],
  ['an earlier module’s index', `${SERVER}/network/trace`, '../connections', undefined],
])('the lint judges an import of %s', async (_, folder, specifier, complaint) => {
  const [{ messages }] = await eslint.lintText(`import type { Planted } from '${specifier}';`, {
    filePath: join(root, folder, 'planted.ts'),
  });
  expect(messages.map(({ message }) => message)).toEqual(
    complaint ? [expect.stringContaining(complaint)] : [],
  );
});

test('the picture in the architecture names the layers and their folders, in order', () => {
  const text = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
  const picture = text.slice(text.indexOf('apps/server/src/\n')).split('```')[0];
  const names = Object.entries(SERVER_LAYERS).flat(2);
  expect(picture.match(/[a-z-]+/g).filter((word) => names.includes(word))).toEqual(names);
});
