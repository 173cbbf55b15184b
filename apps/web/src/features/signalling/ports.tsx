import type { Device } from '@atm-console/contract';
import { enumerationLabel, type Row, type TableName, type ValuesOf } from '@atm-console/mib';
import { statusColumn } from '../../components/grid/status-column';
import { MibPanel } from '../../components/mib/mib-panel';
import { bitsIn, settingsAction, type SettingsGroup } from '../../components/mib/settings-dialog';
import type { Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import { usePorts } from '../../components/network/use-ports';
import {
  CARRIER_CODE,
  ILMI_FUNCTIONS,
  PASSED_ON,
  PORT_SETTINGS,
  PROTOCOLS,
  SUPPORT_SETTINGS,
} from './port-settings';

type Extension = Row<ValuesOf<'atmInterfaceExtTable'>>;

const ILMI_STATES: Partial<Record<string, Status>> = {
  verifying: { tone: 'good', label: 'Up' },
  stopped: { tone: 'neutral', label: 'Off' },
  linkFailing: { tone: 'neutral', label: 'Line down' },
  establishing: { tone: 'warning', label: 'No neighbour' },
};

function ilmiOf({ values }: Extension): Status {
  const state = String(values.atmIntfIlmiFsmState);
  return ILMI_STATES[state] ?? { tone: 'info', label: enumerationLabel(state) };
}

function protocolOf({
  values: { atmIntfActualType: actual, atmIntfConfigType: configured },
}: Extension) {
  if (actual === 'autoConfig') return 'Not settled yet';
  const name = PROTOCOLS[String(actual)] ?? enumerationLabel(String(actual));
  return configured === 'autoConfig' ? `${name}, by ILMI` : name;
}

function channelsOf({ values }: Extension) {
  const vpi = values.atmInterfaceCurrentMaxSvccVpi ?? '?';
  return `VPI ${vpi === 0 ? 0 : `0–${vpi}`}, VCI from ${values.atmInterfaceCurrentMinSvccVci}`;
}

const elementsOf = (state: string) => (row: Row) =>
  Object.entries(PASSED_ON)
    .flatMap(([column, label]) => (row.values[column] === state ? label : []))
    .join(', ');

export function Ports({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const ports = usePorts(device.id);
  const nameOf = (ifIndex: unknown) =>
    ports.find((port) => port.ifIndex === ifIndex)?.name ?? `ifIndex ${String(ifIndex)}`;

  const editing =
    (table: TableName, subject: string, groups: readonly SettingsGroup[]) =>
    ({ instance, values }: Row) => {
      const title = `${subject} of ${nameOf(values.ifIndex)}`;
      const address = { id: device.id, table, instance };
      return [canWrite && settingsAction({ title, address, values, groups })];
    };

  return (
    <>
      <MibPanel
        device={device}
        table="atmInterfaceExtTable"
        title="Signalling on each port"
        description="What each port runs, and the VPIs and VCIs that it has agreed to use for calls."
        without={['edit']}
        rowActions={editing('atmInterfaceExtTable', 'Signalling', PORT_SETTINGS)}
        columns={[
          'ifIndex',
          { name: 'atmIntfActualType', header: 'Protocol', value: protocolOf },
          { name: 'atmIntfActualSide', header: 'Side' },
          { name: 'atmIntfIlmiFsmState', ...statusColumn('ILMI', ilmiOf) },
          {
            name: 'atmIntfIlmiOperStatus',
            header: 'ILMI does',
            truncate: true,
            value: ({ values }) =>
              bitsIn(String(values.atmIntfIlmiOperStatus), ILMI_FUNCTIONS).slice(1).join(', '),
          },
          {
            name: 'atmInterfaceCurrentMinSvccVci',
            header: 'Switched channels',
            numeric: false,
            value: channelsOf,
          },
          { name: 'atmInterfaceCurrentMaxSvpcVpi', header: 'Paths up to VPI' },
        ]}
      />
      <MibPanel
        device={device}
        table="atmSigSupportTable"
        title="What calls may carry"
        description="Each port passes the optional parts of a SETUP on to the called end, but for those that it withholds."
        without={['edit']}
        rowActions={editing('atmSigSupportTable', 'Call options', SUPPORT_SETTINGS)}
        columns={[
          'ifIndex',
          { header: 'Passed on', exportOnly: true, value: elementsOf('enabled') },
          {
            header: 'Withheld',
            wrap: true,
            value: (row) => elementsOf('disabled')(row) || 'Nothing',
          },
          {
            name: 'atmSigSupportPrefCarrier',
            header: 'Carrier',
            value: ({ values }) =>
              CARRIER_CODE.write(String(values.atmSigSupportPrefCarrier ?? '')),
          },
        ]}
      />
      <MibPanel
        device={device}
        table="atmVplLogicalPortTable"
        title="Logical ports"
        noun="logical port"
        description="A path that ends here can be a port of its own, to signal through a carrier’s network."
        columns={[
          'ifIndex',
          'atmVplVpi',
          'atmVplLogicalPortDef',
          {
            name: 'atmVplLogicalPortIndex',
            header: 'Its interface',
            // In the draft edition, an ordinary path has a number here that means nothing.
            value: ({ values: { atmVplLogicalPortDef: use, atmVplLogicalPortIndex: ifIndex } }) =>
              use === 'isLogicalIf' && ifIndex ? nameOf(ifIndex) : null,
          },
        ]}
      />
    </>
  );
}
