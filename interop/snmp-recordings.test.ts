import { catalogue } from '@atm-console/mib/builtin';
import { createClient } from '@atm-console/snmp';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { corpusPath } from './corpus';
import { startSnmpsim } from './snmpsim';

const expected = JSON.parse(readFileSync(corpusPath('recordings', 'expected.json'), 'utf8'));

let snmpsim;
beforeAll(async () => {
  snmpsim = await startSnmpsim();
});
afterAll(() => snmpsim?.stop());

describe.each(['1', '2c'] as const)('over SNMPv%s', (version) => {
  test.each(Object.keys(expected))('the walker finds every row of %s', async (file) => {
    const credentials = { version, community: file.replace('.snmprec', '') };
    const target = { host: '127.0.0.1', port: snmpsim.port, timeoutMs: 20_000, retries: 1 };
    const client = createClient({ ...target, credentials });
    onTestFinished(() => client.close());

    for (const [name, count] of Object.entries(expected[file].rows)) {
      const { rows, emptyUntil, ...rest } = await client.walk(catalogue.table(name));
      expect({ name, count: rows.length, ...rest }).toEqual({
        name,
        count,
        complete: true,
        malformed: [],
      });
      if (name === 'atmVclTable') {
        expect(rows.map(({ instance }) => instance)).toEqual(expected[file].vcls);
      }
    }
    expect(client.learnt().traits).toEqual({});
  });
});
