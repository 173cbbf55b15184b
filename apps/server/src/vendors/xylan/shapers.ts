import type { Shaper } from '@atm-console/contract';
import type { Snapshot } from '../../devices/polling';
import { asNumber, linkAt, portName, type Place } from '../../network/inventory';
import type { DeviceView } from '../../technologies/signalling';
import { cellRateOf } from './ports';

interface Member {
  /** Its shaper's. */
  readonly number: number;
  readonly place: Required<Place>;
}

/** A row that reads none(1) or rem(3) is of a circuit that is no longer registered. */
export async function membersOf(snapshot: Snapshot): Promise<Member[]> {
  const rows = await snapshot.rows('xylnatmTrafficShaperMemTable');
  return rows
    .filter(({ values }) => (values.xylnatmTrafficShaperMemVpiOper ?? 'add') === 'add')
    .map(({ instance }) => {
      const [slot, port, number = 0, vpi = 0, vci = 0] = instance.split('.').map(Number);
      return { number, place: { portKey: `${slot}.${port}`, vpi, vci } };
    });
}

export async function shapersOf(view: DeviceView): Promise<Shaper[]> {
  const { snapshot, inventory } = view;
  const members = await membersOf(snapshot);
  const rows = await snapshot.rows('xylnatmTrafficShaperConfTable');
  const shapers = rows.map(({ instance, values }) => {
    const [slot, port, number] = instance.split('.');
    return {
      instance,
      portKey: `${slot}.${port}`,
      number: Number(number),
      pcr: asNumber(values.xylnatmTrafficShaperConfPCR) ?? null,
      scr: asNumber(values.xylnatmTrafficShaperConfSCR) ?? null,
      mbs: asNumber(values.xylnatmTrafficShaperConfMBS) ?? null,
      cdv: asNumber(values.xylnatmTrafficShaperConfCDV) ?? null,
    };
  });

  return shapers.map((shaper) => {
    const { portKey, number } = shaper;
    const line = cellRateOf(inventory, portKey);
    const others = shapers.filter((other) => other.portKey === portKey && other !== shaper);
    return {
      ...shaper,
      portName: portName(inventory, portKey),
      mostPcr:
        line &&
        Math.max(
          0,
          others.reduce((left, { pcr }) => left - (pcr ?? 0), line),
        ),
      members: members
        .filter((member) => member.place.portKey === portKey && member.number === number)
        .map(({ place }) => ({
          vpi: place.vpi,
          vci: place.vci,
          exists: linkAt(inventory, place) !== undefined,
          connection: view.connectionAt(place),
        })),
    };
  });
}
