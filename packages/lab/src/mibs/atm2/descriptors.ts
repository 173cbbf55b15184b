import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import type { AtmSwitchSpec } from '../../spec';

const STATUS = 'atmSigDescrParamRowStatus';
const REFERENCE = 'atmVclGenSigDescrIndex';

/** The octets of B-HLI that each of its types takes, where that is fixed. */
const HIGH_LAYER_LENGTHS: Partial<Record<string, number>> = {
  iso: 0,
  hiProfile: 4,
  vendorSpecific: 7,
};

/** The signalling descriptors, and the column by which each VCL refers to one. */
export function installSignallingDescriptors({ view }: Chassis, vcls: Links, spec: AtmSwitchSpec) {
  const isUsed = (index: number) =>
    vcls.table.rows.some(({ values }) => values[REFERENCE] === index);

  const descriptors = view.add('atmSigDescrParamTable', {
    lifecycle: rowStatus(STATUS, spec.rowCreation),
    enforce({ index: [index = 0], after, written }) {
      if (index === 0) throw new Refusal('noCreation', '0 stands for no descriptor');
      if (isUsed(index)) throw new Refusal('inconsistentValue', 'A VCL uses the descriptor');
      if (spec.atm2?.edition === 'draft' && written.atmSigDescrParamAalType === 'aal2')
        throw new Refusal('wrongValue', 'The draft has no AAL2', 'atmSigDescrParamAalType');
      if (after?.[STATUS] === 'active') checkConsistent(after);
    },
  });

  view.add('atmVclGenTable', {
    rowsOf: vcls.table,
    configured: (row) => vcls.table.behaviour.configured?.(row) ?? true,
    live: { [REFERENCE]: ({ values }) => values[REFERENCE] ?? 0 },
    enforce({ written: { [REFERENCE]: index } }) {
      if (index && descriptors.get(String(index))?.values[STATUS] !== 'active')
        throw new Refusal('inconsistentValue', 'There is no such active signalling descriptor');
    },
  });
}

function checkConsistent(values: Values): void {
  const length = HIGH_LAYER_LENGTHS[String(values.atmSigDescrParamBhliType)];
  if (length !== undefined && String(values.atmSigDescrParamBhliInfo).length !== 2 * length) {
    const reason = `That type of high layer information has ${length} octets`;
    throw new Refusal('inconsistentValue', reason, 'atmSigDescrParamBhliInfo');
  }
  const hasSnap =
    values.atmSigDescrParamBlliSnapId !== 'other' || values.atmSigDescrParamBlliOuiPid;
  if (hasSnap && values.atmSigDescrParamBlliLayer3 === 'other')
    throw new Refusal('inconsistentValue', 'SNAP needs a layer 3 protocol');
}
