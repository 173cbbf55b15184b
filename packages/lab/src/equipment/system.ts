import type { NodeName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { DeviceSpec } from '../spec';
import type { Chassis } from './chassis';

/** The lab has no product numbers of its own, so each kind goes by its main module. */
const IDENTITIES: Record<DeviceSpec['kind'], NodeName> = {
  'atm-switch': 'atmMIB',
  'xylan-switch': 'xylanCsmMIB',
  'idsl-shelf': 'avIdslMIB',
  'end-system': 'atmForumUni',
};

const DATA_LINK_LAYER = 2;

export const sysObjectId = ({ kind }: DeviceSpec): string => catalogue.oid(IDENTITIES[kind]);

export function installSystem(chassis: Chassis): void {
  const { spec } = chassis.hardware;
  chassis.view.add('system', { live: { sysUpTime: () => chassis.uptime() } }).put('0', {
    sysDescr: spec.description,
    sysObjectID: sysObjectId(spec),
    sysContact: spec.contact,
    sysName: spec.name,
    sysLocation: spec.location,
    sysServices: DATA_LINK_LAYER,
  });
}
