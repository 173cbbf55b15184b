/** Each port's eight traffic shapers, and the circuits that are registered to the first seven. */
import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, Lifecycle, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import { portAt, portInstance, specifiedPort } from './slots';
import type { XylanSpec } from '../../spec/xylan';

const PCR = 'xylnatmTrafficShaperConfPCR';
const SCR = 'xylnatmTrafficShaperConfSCR';
const MBS = 'xylnatmTrafficShaperConfMBS';
const OPERATION = 'xylnatmTrafficShaperMemVpiOper';

const DEFAULT_SHAPER = 8;
const FACTORY_PCR = 1000;
/** A port maps 512 VPI/VCIs, so the two have 9 bits between them. */
const MEMBER_BITS = 9;

/** A row that was registered once stays, and reads none(1) while it is not. */
const membership: Lifecycle = {
  column: OPERATION,
  next(current, requested) {
    if (requested === 'add') return 'add';
    return requested === 'rem' && current !== undefined ? 'none' : current?.toString();
  },
};

export function installShapers(chassis: Chassis, spec: XylanSpec): void {
  const { view, hardware } = chassis;
  const shapers: Table = view.add('xylnatmTrafficShaperConfTable', {
    defaults: { xylnatmTrafficShaperConfCDV: 250, [PCR]: FACTORY_PCR, [SCR]: 0, [MBS]: 0 },
    enforce: (edit) => checkRates(chassis, shapers, edit),
  });
  const members: Table = view.add('xylnatmTrafficShaperMemTable', {
    lifecycle: membership,
    enforce(edit) {
      if (!shapers.get(edit.index.slice(0, 3).join('.')))
        throw new Refusal('noCreation', 'The port has no shapers');
      checkMember(chassis, members, edit);
    },
  });

  for (const port of hardware.ports.filter((it) => spec.shaperSlots?.includes(it.spec.slot))) {
    for (let number = 1; number < DEFAULT_SHAPER; number++)
      shapers.put(`${portInstance(port)}.${number}`, {});
    shapers.put(`${portInstance(port)}.${DEFAULT_SHAPER}`, {
      [PCR]: Math.floor(port.cellRate / 2),
    });
  }
  for (const { ifIndex, number, pcr, scr = 0, mbs = 0, members: circuits } of spec.shapers ?? []) {
    const shaper = `${portInstance(specifiedPort(chassis, ifIndex))}.${number}`;
    shapers.put(shaper, { [PCR]: pcr, [SCR]: scr, [MBS]: mbs });
    for (const { vpi, vci } of circuits)
      members.put(`${shaper}.${vpi}.${vci}`, { [OPERATION]: 'add' });
  }
}

function checkRates(chassis: Chassis, shapers: Table, { instance, index, after = {} }: Edit): void {
  const rate = (values: Values, column: string) => Number(values[column]);
  const others = shapers.under(index.slice(0, 2)).filter((row) => row.instance !== instance);
  const line = portAt(chassis, index[0], index[1])?.cellRate ?? 0;
  const remaining = others.reduce((left, { values }) => left - rate(values, PCR), line);

  for (const [column, least] of [
    [PCR, 1],
    [SCR, 0],
    [MBS, 0],
  ] as const) {
    if (rate(after, column) < least)
      throw new Refusal('wrongValue', `The least is ${least}`, column);
  }
  if (rate(after, PCR) > remaining)
    throw new Refusal('inconsistentValue', 'The port has too little bandwidth left', PCR);
  if (rate(after, SCR) >= rate(after, PCR))
    throw new Refusal('inconsistentValue', 'The sustainable rate must be below the peak', SCR);
}

function checkMember(chassis: Chassis, members: Table, { instance, index, after }: Edit): void {
  const [slot, port, , vpi = 0, vci = 0] = index;
  if (
    after?.xylnatmTrafficShaperMemVpiNumIndex !== vpi ||
    after.xylnatmTrafficShaperMemVciNumIndex !== vci
  )
    throw new Refusal('inconsistentValue', 'An index cannot differ from its instance');
  if (after[OPERATION] !== 'add') return;

  const vpiBits = portAt(chassis, slot, port)?.load.limits.vpiBits ?? 0;
  if (vpi < 1 || vpi >= 2 ** vpiBits || vci < 1 || vci >= 2 ** (MEMBER_BITS - vpiBits))
    throw new Refusal('noCreation', 'The shapers cannot map that VPI/VCI');
  const isElsewhere = members
    .under(index.slice(0, 2))
    .filter((row) => row.instance !== instance && row.values[OPERATION] === 'add')
    .some((row) => row.index[3] === vpi && row.index[4] === vci);
  if (isElsewhere) throw new Refusal('inconsistentValue', 'Another shaper has that VPI/VCI');
}
