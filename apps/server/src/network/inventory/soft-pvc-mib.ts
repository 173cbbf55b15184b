import type { Level } from '@atm-console/atm';
import type { ObjectName, TableName, Values } from '@atm-console/mib';

export interface SoftPvcTable {
  readonly table: TableName;
  readonly status: ObjectName;
  readonly address: ObjectName;
  readonly selection: ObjectName;
  readonly vpi: ObjectName;
  readonly vci?: ObjectName;
  readonly oper: ObjectName;
  readonly cause: ObjectName;
  readonly diagnostic: ObjectName;
  readonly failures: ObjectName;
  readonly restart: ObjectName;
  readonly retry: Readonly<Record<'interval' | 'limit' | 'threshold', ObjectName>>;
}

/** ATM-SOFT-PVC-MIB, which builds on the links of either edition of ATM-MIB. */
export const softPvcs: Record<Level, SoftPvcTable> = {
  vc: {
    table: 'atmSoftPVccTable',
    status: 'atmSoftPVccRowStatus',
    address: 'atmSoftPVccTargetAddress',
    selection: 'atmSoftPVccTargetSelectType',
    vpi: 'atmSoftPVccTargetVpi',
    vci: 'atmSoftPVccTargetVci',
    oper: 'atmSoftPVccOperStatus',
    cause: 'atmSoftPVccLastReleaseCause',
    diagnostic: 'atmSoftPVccLastReleaseDiagnostic',
    failures: 'atmSoftPVccRetryFailures',
    restart: 'atmSoftPVccRestart',
    retry: {
      interval: 'atmSoftPVccRetryInterval',
      limit: 'atmSoftPVccRetryLimit',
      threshold: 'atmSoftPVccRetryThreshold',
    },
  },
  vp: {
    table: 'atmSoftPVpcTable',
    status: 'atmSoftPVpcRowStatus',
    address: 'atmSoftPVpcTargetAddress',
    selection: 'atmSoftPVpcTargetSelectType',
    vpi: 'atmSoftPVpcTargetVpi',
    oper: 'atmSoftPVpcOperStatus',
    cause: 'atmSoftPVpcLastReleaseCause',
    diagnostic: 'atmSoftPVpcLastReleaseDiagnostic',
    failures: 'atmSoftPVpcRetryFailures',
    restart: 'atmSoftPVpcRestart',
    retry: {
      interval: 'atmSoftPVpcRetryInterval',
      limit: 'atmSoftPVpcRetryLimit',
      threshold: 'atmSoftPVpcRetryThreshold',
    },
  },
};

/** While the far switch may choose, the target VPI/VCI mean nothing, and it will overwrite them. */
export function withoutOpenTarget(values: Values): Values {
  const open = Object.values(softPvcs).find(({ selection }) => values[selection] === 'any');
  const isTarget = (name: string) => open !== undefined && (name === open.vpi || name === open.vci);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !isTarget(name)));
}
