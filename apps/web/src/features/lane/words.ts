import type { Elan, LaneClient, LaneRule, LaneServer, LanType } from '@atm-console/contract';
import { OPER_STATUSES, type Status } from '../../components/ui/status';

const SHUT_DOWN: Status = { tone: 'neutral', label: 'Shut down' };

export const SERVER_STATES: Record<LaneServer['state'], Status> = {
  ...OPER_STATUSES,
  'shut-down': SHUT_DOWN,
};

export const ELAN_STATES: Record<Elan['state'], Status> = {
  ...SERVER_STATES,
  degraded: { tone: 'warning', label: 'Degraded' },
};

export const CLIENT_STATES: Record<LaneClient['state'], Status> = {
  failed: { tone: 'bad', label: 'Cannot join' },
  joining: { tone: 'info', label: 'Joining' },
  joined: { tone: 'good', label: 'Joined' },
  'shut-down': SHUT_DOWN,
};

export const ROLES = { lecs: 'LECS', les: 'LES', bus: 'BUS' } as const;

export const LAN_TYPES: Record<LanType, string> = {
  ethernet: 'Ethernet',
  'token-ring': 'Token ring',
};

export const FRAME_SIZES = [1516, 4544, 9234, 18190].map((bytes) => ({
  value: String(bytes),
  label: `${bytes} bytes`,
}));

export const RULE_KINDS: Record<LaneRule['kind'], string> = {
  mac: 'MAC address',
  address: 'ATM address',
  name: 'ELAN name',
  'route-descriptor': 'Route descriptor',
  'frame-size': 'Frame size',
};

export const POLICY_TYPES: Record<string, string> = {
  byMacAddr: RULE_KINDS.mac,
  byAtmAddr: RULE_KINDS.address,
  byElanName: RULE_KINDS.name,
  byRouteDescriptor: RULE_KINDS['route-descriptor'],
  byPktSize: RULE_KINDS['frame-size'],
  byLanType: 'LAN type',
};

export const policyName = (type: string): string => POLICY_TYPES[type] ?? `Vendor policy ${type}`;

/** "Ethernet, 1516 bytes" */
export function describeTerms({ lanType, frameSize }: Pick<Elan, 'lanType' | 'frameSize'>): string {
  return [lanType && LAN_TYPES[lanType], frameSize && `${frameSize} bytes`]
    .filter(Boolean)
    .join(', ');
}

/** "LES on cloquet-core" */
export const serverName = ({ role, deviceName }: Pick<LaneServer, 'role' | 'deviceName'>): string =>
  `${ROLES[role]} on ${deviceName}`;

export const serverKey = ({ deviceId, role, index }: LaneServer): string =>
  `${deviceId} ${role} ${index}`;
