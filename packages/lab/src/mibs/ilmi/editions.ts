import type { ObjectName, TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Behaviour, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';

const NEW_IN_4_0: ReadonlySet<string> = new Set([
  'atmfPortMyIfIdentifier',
  'atmfMySystemIdentifier',
  'atmfAtmLayerDeviceType',
  'atmfAtmLayerIlmiVersion',
  'atmfAtmLayerNniSigVersion',
  'atmfAtmLayerMaxSvpcVpi',
  'atmfAtmLayerMaxSvccVpi',
  'atmfAtmLayerMinSvccVci',
  'atmfVpcBestEffortIndicator',
  'atmfVpcServiceCategory',
  'atmfVpcAbrTable',
  'atmfVccBestEffortIndicator',
  'atmfVccTransmitFrameDiscard',
  'atmfVccReceiveFrameDiscard',
  'atmfVccServiceCategory',
  'atmfVccAbrTable',
  'atmfAddressOrgScope',
  'atmfAddressRegistrationAdminTable',
  'atmfSrvcRegParm1',
] satisfies (ObjectName | TableName)[]);

export const isUni31 = ({ hardware }: Chassis): boolean => hardware.spec.ilmi?.edition === 'uni3.1';

/** Serves those of a table's columns that the device's edition has, which may be none. */
export function addTable(chassis: Chassis, name: TableName, behaviour: Behaviour = {}): Table {
  const edition = chassis.hardware.spec.ilmi?.edition;
  const lacking = catalogue
    .table(name)
    .columns.filter((column) =>
      edition === 'uni3.1'
        ? NEW_IN_4_0.has(name) || NEW_IN_4_0.has(column.name)
        : edition === 'ilmi4.0' && column.status !== 'current',
    );
  return chassis.view.add(name, { ...behaviour, omit: lacking.map((column) => column.name) });
}
