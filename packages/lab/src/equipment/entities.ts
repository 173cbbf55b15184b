/** ENTITY-MIB: the chassis and its cards. */
import { Refusal } from '../snmp/agent/refusal';
import type { Chassis } from './chassis';
import { MEDIA } from './port';

const CHASSIS_INDEX = 1;
const FIRST_CARD_INDEX = 1000;

export const cardEntityIndex = (slot: number): number => FIRST_CARD_INDEX + slot;

export function installEntities({ view, hardware: { spec } }: Chassis): void {
  if (!spec.serial) return;
  const table = view.add('entPhysicalTable', {
    volatile: true,
    // RFC 6933 lets an agent that can read its serial numbers refuse to have them written.
    configured: () => false,
    enforce() {
      throw new Refusal('notWritable', 'The serial number is burnt in');
    },
  });
  table.put(String(CHASSIS_INDEX), {
    entPhysicalClass: 'chassis',
    entPhysicalSerialNum: spec.serial,
    entPhysicalModelName: `LAB-${spec.kind.toUpperCase()}`,
  });
  for (const { slot, medium } of spec.ports) {
    const instance = String(cardEntityIndex(slot));
    if (table.get(instance)) continue;
    table.put(instance, {
      entPhysicalClass: 'module',
      entPhysicalSerialNum: `${spec.serial}-C${slot}`,
      entPhysicalModelName: `LAB-CARD-${MEDIA[medium].label.toUpperCase()}`,
    });
  }
}
