import { CATEGORY_NAMES, SERVICE_CATEGORIES } from '@atm-console/atm';
import type { Row, ValuesOf } from '@atm-console/mib';
import { IconScale } from '@tabler/icons-react';
import { openDialog } from '../../components/ui/dialog';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { useCanWrite } from '../../components/network/use-can-write';
import { metricColumn, NodeLink } from './cells';
import { NumbersDialog, type Setting } from './numbers-dialog';
import { nodeName, type NodeScope } from './scope';

type Interface = Row<ValuesOf<'pnniIfTable'>>;

const WEIGHT_COLUMNS = {
  cbr: 'pnniIfAdmWeightCbr',
  rtVbr: 'pnniIfAdmWeightRtVbr',
  nrtVbr: 'pnniIfAdmWeightNrtVbr',
  abr: 'pnniIfAdmWeightAbr',
  ubr: 'pnniIfAdmWeightUbr',
} as const;

const WEIGHTS = SERVICE_CATEGORIES.map(
  (category) =>
    ({
      name: WEIGHT_COLUMNS[category],
      label: CATEGORY_NAMES[category],
      range: [1, 2 ** 24 - 1],
    }) satisfies Setting,
);

export function InterfacesSection({ scope: { device, known, ports } }: { scope: NodeScope }) {
  const canWrite = useCanWrite(device);
  const links = useMibRows(device.id, 'pnniLinkTable').data?.items ?? [];
  const farNodeOf = ({ values: { ifIndex } }: Interface) =>
    links.find(({ values }) => values.pnniLinkIfIndex === ifIndex)?.values.pnniLinkRemoteNodeId;

  function editWeights({ instance, values }: Interface) {
    const port = ports.find(({ ifIndex }) => ifIndex === values.ifIndex)?.name ?? instance;
    openDialog(
      <NumbersDialog
        title={`Set the weights of ${device.name} ${port}`}
        row={{ id: device.id, table: 'pnniIfTable', instance }}
        values={values}
        settings={WEIGHTS}
        fillAll="Same for every category"
        explain={() =>
          'The usual weight is 5,040, so a trunk at more than 10,080 loses to a way round over two others.'
        }
      />,
    );
  }

  return (
    <MibPanel
      device={device}
      table="pnniIfTable"
      title="Interfaces"
      noun="PNNI interface"
      description="A call takes the path whose exit ports have the least total weight for its service category."
      columns={[
        'ifIndex',
        {
          header: 'Leads to',
          value: (row) => nodeName(known, farNodeOf(row)),
          cell: (row) => <NodeLink known={known} id={farNodeOf(row)} />,
        },
        ...WEIGHTS.map(({ name, label }) => metricColumn(name, label)),
        { name: 'pnniIfAggrToken', header: 'Aggregation token' },
        { name: 'pnniIfVPCapability', header: 'Carries VPs' },
      ]}
      rowActions={(row) => [
        canWrite && { label: 'Set weights', icon: IconScale, onClick: () => editWeights(row) },
      ]}
    />
  );
}
