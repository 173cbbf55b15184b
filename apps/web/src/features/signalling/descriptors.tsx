import type { Device } from '@atm-console/contract';
import { enumerationLabel, type Row, type ValuesOf } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';

/** By OUI and PID. */
const SNAP_PROTOCOLS: Partial<Record<string, string>> = {
  '00a03e0001': 'LAN emulation control',
  '00a03e0002': 'LAN emulation Ethernet data',
  '00a03e0003': 'LAN emulation Token Ring data',
  '00a03e0004': 'LAN emulation Ethernet multicast',
  '00a03e0005': 'LAN emulation Token Ring multicast',
};

const PROTOCOLS: Partial<Record<string, string>> = {
  other: '',
  iso88022: 'LLC (ISO 8802-2)',
  tr9577: 'Named by ISO TR 9577',
  q922: 'Frame relay (Q.922)',
};

const protocolIn =
  (column: string) =>
  ({ values }: Row) =>
    PROTOCOLS[String(values[column])] ?? enumerationLabel(String(values[column] ?? ''));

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
            sort: undefined,
            value: ({ values }) =>
              values.atmSigDescrParamBbcConnConf === 'ptmp'
                ? 'Point-to-multipoint'
                : 'Point-to-point',
          },
          {
            name: 'atmSigDescrParamBlliLayer2',
            header: 'Layer 2',
            value: protocolIn('atmSigDescrParamBlliLayer2'),
          },
          {
            name: 'atmSigDescrParamBlliLayer3',
            header: 'Layer 3',
            value: protocolIn('atmSigDescrParamBlliLayer3'),
          },
          {
            name: 'atmSigDescrParamBhliType',
            header: 'Application',
            value: protocolIn('atmSigDescrParamBhliType'),
          },
          { name: 'atmSigDescrParamRowStatus', header: 'Status' },
        ]}
      />
      <MibPanel
        device={device}
        table="atmVclGenTable"
        title="The descriptor of each VCL"
        noun="a VCL’s descriptor"
        pageSize={10}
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
