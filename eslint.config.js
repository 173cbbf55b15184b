import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { existsSync, readdirSync } from 'node:fs';
import tseslint from 'typescript-eslint';
import { layerZones } from './scripts/layers.js';
import { noTypeCycle } from './scripts/no-type-cycle.js';

const tests = ['**/*.{test,fixture}.{ts,tsx}', 'e2e/**', 'interop/**'];
const labUsers = ['apps/server/src/cli/{demo,lab}.ts', 'apps/server/src/testing/**', 'bench/**'];

/** Which packages each package may import. */
const layers = {
  mib: [],
  atm: [],
  files: [],
  snmp: ['mib'],
  lab: ['mib', 'atm', 'files'],
  contract: ['mib', 'atm'],
};
const packageZones = Object.entries(layers).flatMap(([name, below]) => [
  { target: `packages/${name}`, from: 'apps' },
  { target: `packages/${name}`, from: 'packages', except: [name, ...below] },
]);

const features = 'apps/web/src/features';
const webZones = [
  { target: 'apps/web', from: 'apps/server' },
  { target: 'apps/web', from: 'packages', except: ['contract', 'atm', 'files', 'mib'] },
  { target: ['apps/web/src/components', 'apps/web/src/api'], from: features },
  { target: [features, 'apps/web/src/components', 'apps/web/src/api'], from: 'apps/web/src/app' },
  ...(existsSync(features) ? readdirSync(features) : []).map((name) => ({
    target: `${features}/${name}`,
    from: features,
    except: [name],
    message: 'A feature does not import another. Move what they share to components/.',
  })),
];

const netSnmp = { name: 'net-snmp', message: 'Only packages/snmp imports net-snmp.' };
const lab = { name: '@atm-console/lab', message: 'Only the demo and lab commands import the lab.' };
const replay = { ...lab, name: '@atm-console/lab/replay' };
const catalogue = {
  name: '@atm-console/mib/builtin',
  message: 'A page asks the API for a definition, since that knows the uploaded modules too.',
};
const numberInput = {
  name: '@mantine/core',
  importNames: ['NumberInput'],
  message: 'It drops characters that it does not like. Use NumberField.',
};
const forbid = (...paths) => ({ 'no-restricted-imports': ['error', { paths }] });

const numericOid = {
  selector: String.raw`:matches(Literal[value=/^\.?1\.3\.6\.1\./], TemplateElement[value.raw=/^\.?1\.3\.6\.1\./])`,
  message: 'An OID is written only in mibs/. Take it from the catalogue.',
};

export default defineConfig(
  { ignores: ['**/dist', '**/generated', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      ...forbid(netSnmp, lab, replay),
    },
  },
  { files: [...labUsers, ...tests], rules: forbid(netSnmp) },
  {
    files: ['apps/server/src/cli/demo-*.ts'],
    ignores: tests,
    rules: forbid(netSnmp, replay, { ...lab, allowTypeImports: true }),
  },
  { files: ['packages/snmp/**'], rules: forbid(lab, replay) },
  { files: ['packages/snmp/**/*.test.ts'], rules: forbid() },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [...packageZones, ...layerZones, ...webZones] },
      ],
    },
  },
  {
    files: ['packages/lab/src/**/*.ts'],
    ignores: tests,
    plugins: { local: { rules: { 'no-type-cycle': noTypeCycle } } },
    rules: { 'local/no-type-cycle': 'error' },
  },
  {
    files: ['apps/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    rules: { 'no-restricted-syntax': ['error', numericOid] },
  },
  {
    files: ['apps/web/src/**'],
    ignores: tests,
    rules: forbid(netSnmp, lab, replay, catalogue, numberInput),
  },
  {
    files: ['apps/web/src/**'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
);
