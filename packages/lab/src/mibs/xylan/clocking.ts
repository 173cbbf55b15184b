/** The sources that drive the chassis's two clock lines, and which of them is doing so. */
import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import { isSonet, portAt, specifiedPort } from './slots';

const LINES = { eightKhz: 1, nineteenMhz: 2 };
const LEVELS = [1, 2, 3];
const SETTLING_SECONDS = 5;

const isConfigured = (values: Values) => values.xylnatmClockingxSrcType !== 'notConfigured';

export function installClocking(chassis: Chassis, sources: readonly number[]): void {
  const { view, hardware } = chassis;
  const upSince = new Map(hardware.ports.filter(({ up }) => up).map((port) => [port, -Infinity]));
  const portOf = (values: Values) =>
    portAt(chassis, values.xylnatmClockingxCtrlSlot, values.xylnatmClockingxCtrlPort);

  const global = view.add('xylnatmClockingxCtrlGroup');
  global.put('0', { xylnatmClockingxGlobalCST: SETTLING_SECONDS });

  /** Since when a source has given a clock, if it gives one. */
  function goodSince({ values }: StoredRow): number | undefined {
    const port = isConfigured(values) ? portOf(values) : undefined;
    if (!port) return undefined;
    return values.xylnatmClockingxSrcType === 'onboardOscillator' ? -Infinity : upSince.get(port);
  }

  /** A primary that has come back waits for the settling time, while another can stand in. */
  function stateOf(row: StoredRow): string {
    const good = table.under(row.index.slice(0, 1)).filter((one) => goodSince(one) !== undefined);
    if (!good.includes(row)) return 'inactive';
    const settledBy =
      chassis.now() - 1000 * Number(global.get('0')?.values.xylnatmClockingxGlobalCST);
    const settled = good.find((one) => one.index[1] !== 1 || (goodSince(one) ?? 0) <= settledBy);
    return row === (settled ?? good[0]) ? 'active' : 'standby';
  }

  function enforce({ index: [line], after = {}, written }: Edit): void {
    for (const column of ['xylnatmClockingxCtrlSlot', 'xylnatmClockingxCtrlPort']) {
      if (written[column] === 0) throw new Refusal('wrongValue', '0 cannot be set', column);
    }
    if (!isConfigured(after)) return;
    const port = portOf(after);
    if (!port) throw new Refusal('inconsistentValue', 'There is no such port');
    if (line === LINES.nineteenMhz && !isSonet(port))
      throw new Refusal('inconsistentValue', 'The port cannot drive 19.44 MHz');
    if (line === LINES.eightKhz && after.xylnatmClockingxSrcType === 'onboardOscillator')
      throw new Refusal(
        'inconsistentValue',
        'No oscillator gives 8 kHz',
        'xylnatmClockingxSrcType',
      );
  }

  const ifConfigured = (column: string) => (row: StoredRow) =>
    isConfigured(row.values) ? row.values[column] : 0;
  const table = view.add('xylnatmClockingxCtrlTable', {
    defaults: { xylnatmClockingxSrcType: 'notConfigured' },
    live: {
      xylnatmClockingxSrcOperState: (row): string => stateOf(row),
      xylnatmClockingxCtrlSlot: ifConfigured('xylnatmClockingxCtrlSlot'),
      xylnatmClockingxCtrlPort: ifConfigured('xylnatmClockingxCtrlPort'),
    },
    enforce,
  });
  for (const line of Object.values(LINES))
    for (const level of LEVELS) table.put(`${line}.${level}`, {});
  sources.forEach((ifIndex, position) => {
    const { slot, port } = specifiedPort(chassis, ifIndex).spec;
    table.put(`${LINES.nineteenMhz}.${position + 1}`, {
      xylnatmClockingxSrcType: 'receiveDataDerived',
      xylnatmClockingxCtrlSlot: slot,
      xylnatmClockingxCtrlPort: port,
    });
  });

  chassis.onPortChange((port: Port) => {
    if (!port.up) upSince.delete(port);
    else if (!upSince.has(port)) upSince.set(port, chassis.now());
  });
}
