import type { Device } from '@atm-console/contract';
import type { Row, ValuesOf } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';

/** By OUI and PID (LAN Emulation 1.0, section 3.3.2). */
const SNAP_PROTOCOLS: Partial<Record<string, string>> = {
  '00a03e0001': 'LAN emulation control',
  '00a03e0002': 'LAN emulation Ethernet data',
  '00a03e0003': 'LAN emulation Token Ring data',
  '00a03e0004': 'LAN emulation Ethernet multicast',
  '00a03e0005': 'LAN emulation Token Ring multicast',
};

function purposeOf({ values }: Row<ValuesOf<'atmSigDescrParamTable'>>) {
  const snap = SNAP_PROTOCOLS[String(values.atmSigDescrParamBlliOuiPid)];
  return (
    snap ?? (values.atmSigDescrParamBlliLayer2 === 'iso88022' ? 'LLC, as for classical IP' : null)
  );
}

export function Descriptors({ device }: { device: Device }) {
  return (
    <>
      <MibPanel
        always
        device={device}
        table="atmSigDescrParamTable"
        title="Signalling descriptors"
        noun="descriptor"
        columns={[
          { name: 'atmSigDescrParamIndex', header: 'Number', numeric: false },
          { header: 'Carries', value: purposeOf },
          { name: 'atmSigDescrParamAalType', header: 'AAL' },
          {
            name: 'atmSigDescrParamBbcConnConf',
            header: 'Shape',
            value: ({ values }) =>
              values.atmSigDescrParamBbcConnConf === 'ptmp'
                ? 'Point-to-multipoint'
                : 'Point-to-point',
          },
          { name: 'atmSigDescrParamBlliLayer2', header: 'Layer 2' },
          { name: 'atmSigDescrParamBlliLayer3', header: 'Layer 3' },
          { name: 'atmSigDescrParamBhliType', header: 'Application' },
          { name: 'atmSigDescrParamRowStatus', header: 'Status' },
        ]}
      />
      <MibPanel
        device={device}
        table="atmVclGenTable"
        title="The descriptor of each VCL"
        noun="a VCL’s descriptor"
        description="A descriptor cannot be removed while a VCL uses it."
        columns={[
          'ifIndex',
          'atmVclVpi',
          'atmVclVci',
          {
            name: 'atmVclGenSigDescrIndex',
            header: 'Descriptor',
            sort: '-atmVclGenSigDescrIndex',
            value: ({ values: { atmVclGenSigDescrIndex: index } }) =>
              index === 0 ? 'None' : index,
          },
        ]}
      />
    </>
  );
}
