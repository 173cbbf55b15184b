import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import type { Table } from '../../snmp/agent/table';
import type { MibView } from '../../snmp/agent/view';
import type { IdslShelfSpec } from '../../spec';
import type { Loop } from './loop';

type Kind = 'Line' | 'Alarm';

/** Profiles 1, 2 and so on, as they leave the factory, beside the MIB's defaults. */
const FACTORY_PROFILES: Record<Kind, readonly Values[]> = {
  Line: [{ avIdslPMMode: 'segmented' }],
  Alarm: [{}],
};

export interface Profiles {
  /** The values of the profile that a line uses. */
  of(loop: Loop, kind: Kind): Values;
}

/** The two profile tables, and the table that gives each line its profiles. */
export function installProfiles(
  view: MibView,
  spec: IdslShelfSpec,
  loops: readonly Loop[],
  changed: () => void,
): Profiles {
  const more = { Line: spec.lineProfiles, Alarm: spec.alarmProfiles };

  function addProfileTable(kind: Kind): Table {
    const prefix = `avIdsl${kind}ConfProfile` as const;
    const table = view.add(`${prefix}Table`, {
      lifecycle: rowStatus(`${prefix}RowStatus`, 'createAndGo'),
      enforce({ index: [index], after }) {
        if (index === 0) throw new Refusal('noCreation', 'IndexNext gives 0 for "none left"');
        if (!after && lines.rows.some(({ values }) => values[prefix] === index)) {
          throw new Refusal('inconsistentValue', 'A line uses the profile');
        }
      },
      settle: changed,
    });
    [...FACTORY_PROFILES[kind], ...more[kind]].forEach((values, i) =>
      table.put(String(i + 1), { ...values, [`${prefix}RowStatus`]: 'active' }),
    );
    view.addIndexNext(`${prefix}IndexNext`, (index) => table.get(String(index)) !== undefined);
    return table;
  }

  const tables = { Line: addProfileTable('Line'), Alarm: addProfileTable('Alarm') };
  const profileIn = (values: Values | undefined, kind: Kind) =>
    tables[kind].get(String(values?.[`avIdsl${kind}ConfProfile`]))?.values;
  const lines: Table = view.add('avIdslConfigTable', {
    enforce({ after }) {
      const missing = (['Line', 'Alarm'] as const).find((kind) => !profileIn(after, kind));
      if (missing)
        throw new Refusal(
          'inconsistentValue',
          'There is no such profile',
          `avIdsl${missing}ConfProfile`,
        );
    },
    settle: changed,
  });
  for (const { port, spec: line } of loops) {
    lines.put(String(port.ifIndex), {
      avIdslLineConfProfile: line.lineProfile ?? 1,
      avIdslAlarmConfProfile: line.alarmProfile ?? 1,
      avIdslCircuitIdentifier: line.circuitId ?? '',
    });
  }
  return { of: ({ port }, kind) => profileIn(lines.get(String(port.ifIndex))?.values, kind) ?? {} };
}
