/** Enters a device's spec into its tables. */
import type { TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { BROADCAST, laneAddress, WELL_KNOWN_LECS, type Role } from './addresses';
import type { Host } from './host';
import { ifIndexOf } from './managed-client';
import type {
  ElanSpec,
  LaneClientSpec,
  LaneServerSpec,
  LecsSpec,
  LesSpec,
  RuleSpec,
} from '../../spec/lane';

export function configureFromSpec(host: Host): void {
  const { elans = [], lecs = [], les = [], bus = [], clients = [] } = host.spec;
  elans.forEach((elan, i) => configureElan(host, elan, i + 1));
  lecs.forEach((spec, i) => configureLecs(host, spec, i + 1));
  les.forEach((spec, i) => configureLes(host, spec, i + 1));
  bus.forEach((spec, i) =>
    configureServer(host, 'bus', spec, i + 1, { busConfElanName: spec.elan }),
  );
  clients.forEach((spec, i) => configureClient(host, spec, i + 1));
}

function configureServer(
  host: Host,
  role: Role,
  spec: LaneServerSpec,
  index: number,
  values: Values,
) {
  host.configure(`${role}ConfTable`, {
    [`${role}ConfIndex`]: index,
    [`${role}ErrCtlAdminStatus`]: spec.logging === false ? 'disable' : 'enable',
    ...values,
  });
}

function configureLecs(host: Host, spec: LecsSpec, index: number): void {
  configureServer(host, 'lecs', spec, index, {
    lecsAtmIfIndex: spec.ifIndex ?? 0,
    lecsAtmAddrSpec: spec.wellKnown
      ? WELL_KNOWN_LECS
      : laneAddress(host.chassis.hardware.spec, 'lecs', index),
  });
  host.spec.elans?.forEach((_, i) =>
    host.configure('lecsElanTable', { elanConfIndex: i + 1, lecsConfIndex: index }),
  );
  spec.policies
    .flatMap((types, rank) => types.map((type) => ({ type, priority: 10 * (rank + 1) })))
    .forEach(({ type, priority }, i) =>
      host.configure('elanPolicyTable', {
        elanPolicySelectorIndex: index,
        elanPolicyIndex: i + 1,
        elanPolicyPriority: priority,
        elanPolicyType: catalogue.oid(type),
      }),
    );
}

function configureElan(host: Host, elan: ElanSpec, elanConfIndex: number): void {
  const les = { elanConfIndex, elanLesIndex: 1 };
  host.configure('elanConfTable', {
    elanConfIndex,
    elanConfName: elan.name,
    elanConfTlvIndex: elan.tlvs ? elanConfIndex : 0,
    elanConfLanType: elan.lanType ?? 'aflane8023',
    elanConfMaxFrameSize: elan.frameSize ?? 'max1516',
  });
  host.configure('elanLesTable', { ...les, elanLesAtmAddress: elan.les });
  for (const [table, values] of elan.rules.map(rowOf)) host.configure(table, { ...les, ...values });
  for (const [lecsTlvTag, lecsTlvVal] of Object.entries(elan.tlvs ?? {})) {
    const index = { lecsTlvSelectorIndex: elanConfIndex, lecsTlvTag, lecsTlvIndex: 1 };
    host.configure('lecsTlvTable', { ...index, lecsTlvVal });
  }
}

function rowOf(rule: RuleSpec): [TableName, Values] {
  if ('mac' in rule) return ['elanLecMacAddrTable', { elanLecMacAddress: rule.mac }];
  if ('name' in rule) return ['elanLecNameTable', { elanLecElanName: rule.name }];
  if ('frameSize' in rule) return ['elanLecPktSizeTable', { elanLecFrameSize: rule.frameSize }];
  return 'mask' in rule
    ? ['elanLecAtmAddrTable', { elanLecAtmAddress: rule.address, elanLecAtmMask: rule.mask }]
    : ['elanLecRdTable', { elanLecRdSegId: rule.segment, elanLecRdBridgeNum: rule.bridge }];
}

function configureLes(host: Host, spec: LesSpec, index: number): void {
  configureServer(host, 'les', spec, index, {
    lesElanName: spec.elan,
    lesLanType: spec.lanType ?? 'aflane8023',
    lesMaxFrameSize: spec.frameSize ?? 'max1516',
  });
  if (spec.bus === undefined) return;
  host.configure('lesLeArpMacTable', {
    lesConfIndex: index,
    lesLeArpMacAddr: BROADCAST,
    lesLeArpAtmAddr: spec.bus,
    lesLeArpEntryType: 'staticNonVolatile',
  });
}

function configureClient(host: Host, spec: LaneClientSpec, lecIndex: number): void {
  host.configure('lecConfigTable', {
    lecIndex,
    lecConfigMode: spec.les === undefined ? 'automatic' : 'manual',
    lecConfigLanName: spec.elan ?? '',
    lecConfigLanType: spec.lanType ?? 'unspecified',
    lecConfigMaxDataFrameSize: spec.frameSize ?? 'unspecified',
    lecConfigLesAtmAddress: spec.les ?? '',
  });
  host.configure('ifTable', { ifIndex: ifIndexOf(host, lecIndex), ifAdminStatus: 'up' });
  Object.entries(spec.tlvs ?? {}).forEach(([lecTlvType, lecTlvValue], i) =>
    host.configure('lecTlvTable', {
      lecIndex,
      lecTlvSetIndex: 'layer3Tlvs',
      lecTlvLanDestination: '0000000000000000',
      lecTlvIndex: i + 1,
      lecTlvType,
      lecTlvValue,
    }),
  );
}
