import type { Device } from '@atm-console/contract';
import { enumerationLabel, type Row, type TableName, type ValuesOf } from '@atm-console/mib';
import { statusColumn } from '../../components/grid/status-column';
import { MibPanel } from '../../components/mib/mib-panel';
import { settingsAction, type SettingsGroup } from '../../components/mib/settings-dialog';
import { OPER_STATUSES, type Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import {
  ILMI_SETTINGS,
  ILMI_TYPES,
  LOCAL_CLOCKS,
  PORT_SETTINGS,
  PORT_TYPES,
} from './port-settings';

type PortRow = Row<ValuesOf<'xylnatmInterfaceConfTable'>>;
type IlmiRow = Row<ValuesOf<'xylnatmILMIConfTable'>>;

const OFF: Status = { tone: 'neutral', label: 'Off' };
const AUTO_CONFIGURATION: Partial<Record<string, Status>> = {
  cfgDone: { tone: 'good', label: 'Done' },
  inProgress: { tone: 'warning', label: 'Waiting for the neighbour' },
  idle: { tone: 'neutral', label: 'Idle' },
};

/** What was switched off on purpose is not a fault. */
function layerColumn<Layer extends 'Oper' | 'Qsaal' | 'Ilmi'>(layer: Layer, header: string) {
  const name = `xylnatmInterface${layer}Status` as const;
  const column = statusColumn(header, ({ values }: Row) => {
    const isOff =
      values.xylnatmInterfacePortMode === 'off' ||
      (layer === 'Ilmi' && values.xylnatmInterfaceIlmiState === 'disable');
    if (isOff) return OFF;
    return values[name] === 'up' ? OPER_STATUSES.up : OPER_STATUSES.down;
  });
  return { name, ...column };
}

const portName = ({ instance }: PortRow) => instance.replace('.', '/');

function ilmiName({ values }: IlmiRow): string {
  const {
    xylnatmILMIConfSlot: slot,
    xylnatmILMIConfPort: port,
    xylnatmILMIConfInstance: virtual,
  } = values;
  return `${slot}/${port}${virtual ? `, instance ${virtual}` : ''}`;
}

function autoConfigurationOf({ values }: IlmiRow): Status {
  const isOff =
    values.xylnatmILMIConfILMIEnable === 'disable' ||
    values.xylnatmILMIConfAutoCfgEnable === 'disable';
  if (isOff) return OFF;
  return AUTO_CONFIGURATION[String(values.xylnatmILMIConfAutoCfgStatus)] ?? OPER_STATUSES.unknown;
}

function neighbourOf({ values }: IlmiRow): string | null {
  const kind = values.xylnatmILMIConfPeerDevType;
  if (kind === undefined) return null;
  const facts = [
    values.xylnatmILMIConfPeerUniType,
    values.xylnatmILMIConfPeerUniVer,
    values.xylnatmILMIConfPeerNNISigVer,
    values.xylnatmILMIConfPeerILMIVer,
  ].filter((fact) => fact !== undefined && fact !== 'unsupported');
  return [
    kind === 'node' ? 'Switch' : 'End system',
    ...facts.map((fact) => enumerationLabel(String(fact))),
  ].join(' · ');
}

export function Ports({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  function editing(
    table: TableName,
    title: string,
    { instance, values }: Row,
    groups: readonly SettingsGroup[],
  ) {
    const address = { id: device.id, table, instance };
    return [canWrite && settingsAction({ title, address, values, groups })];
  }

  return (
    <>
      <MibPanel
        device={device}
        table="xylnatmInterfaceConfTable"
        title="Port settings"
        description="Each port’s line, the signalling link and ILMI above it, and its transmit clock."
        without={['edit']}
        rowActions={(row) =>
          editing(
            'xylnatmInterfaceConfTable',
            `Settings of port ${portName(row)}`,
            row,
            PORT_SETTINGS,
          )
        }
        columns={[
          { header: 'Port', value: portName },
          { name: 'xylnatmInterfaceDescription', header: 'Description', truncate: true },
          layerColumn('Oper', 'Line'),
          layerColumn('Qsaal', 'Signalling'),
          layerColumn('Ilmi', 'ILMI'),
          {
            name: 'xylnatmInterfaceType',
            header: 'Type',
            value: ({ values }) => PORT_TYPES[String(values.xylnatmInterfaceType)],
          },
          { name: 'xylnatmInterfaceUniVersion', header: 'Version' },
          { name: 'xylnatmInterfaceTransmissionType', header: 'Framing' },
          {
            name: 'xylnatmInterfaceTimingMode',
            header: 'Clock',
            value: ({ values }) =>
              values.xylnatmInterfaceTimingMode === 'loop'
                ? 'Looped'
                : LOCAL_CLOCKS[String(values.xylnatmInterfaceLocalSrc)],
          },
        ]}
      />
      <MibPanel
        device={device}
        table="xylnatmILMIConfTable"
        title="ILMI and auto-configuration"
        description="What each port has learnt of its neighbour, and what it has become."
        without={['edit']}
        rowActions={(row) =>
          editing('xylnatmILMIConfTable', `ILMI on port ${ilmiName(row)}`, row, ILMI_SETTINGS)
        }
        columns={[
          { header: 'Port', value: ilmiName },
          {
            name: 'xylnatmILMIConfAutoCfgStatus',
            ...statusColumn('Auto-configuration', autoConfigurationOf),
          },
          {
            name: 'xylnatmILMIConfAutoCfgCurIf',
            header: 'Type now',
            sort: undefined,
            value: ({ values }) => ILMI_TYPES[String(values.xylnatmILMIConfAutoCfgCurIf)],
          },
          { name: 'xylnatmILMIConfAutoCfgCurSigVer', header: 'Version now', sort: undefined },
          { header: 'Neighbour', value: neighbourOf },
        ]}
      />
      <MibPanel
        device={device}
        table="atmxInterfaceConfTable"
        title="Room for links"
        noun="VPI and VCI bits"
        description="Fewer VPI bits leave a port’s shapers more VCIs to map."
        columns={[
          { header: 'Port', value: ({ instance }) => instance.replace('.', '/') },
          { name: 'atmxInterfaceMaxActiveVpiBits', header: 'VPI bits' },
          { name: 'atmxInterfaceMaxActiveVciBits', header: 'VCI bits' },
          'atmxInterfaceConfVpcs',
          'atmxInterfaceMaxVpcs',
          'atmxInterfaceConfVccs',
          'atmxInterfaceMaxVccs',
        ]}
      />
    </>
  );
}
