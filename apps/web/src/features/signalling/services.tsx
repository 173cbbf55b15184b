/** atmIlmiSrvcRegTable: the servers that the switch tells attached devices about. */
import { parseAtmAddress } from '@atm-console/atm';
import type { Device } from '@atm-console/contract';
import { NativeSelect, TextInput } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { optionsOf } from '../../components/ui/options';
import { DialogButton } from '../../components/network/row-changes';
import { useCanWrite } from '../../components/network/use-can-write';
import { usePorts } from '../../components/network/use-ports';

const table = 'atmIlmiSrvcRegTable';
const EVERY_PORT = 0;

/** The names of the kinds of server, by their OIDs. */
function useServiceNames(): Record<string, string> {
  const lecs = useApi('GET /mib/node', { query: { oid: 'atmfSrvcRegLecs' } }).data;
  const ans = useApi('GET /mib/node', { query: { oid: 'atmfSrvcRegAns' } }).data;
  return {
    ...(lecs && { [lecs.oid]: 'LAN emulation configuration server' }),
    ...(ans && { [ans.oid]: 'ATM name server' }),
  };
}

function usePortNames(deviceId: string): Record<string, string> {
  const names = usePorts(deviceId, { atm: true }).map(({ key, name }) => [key, name] as const);
  return { [EVERY_PORT]: 'Every port', ...Object.fromEntries(names) };
}

export function Services({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const portNames = usePortNames(device.id);
  const serviceNames = useServiceNames();
  const items = useMibRows(device.id, table).data?.items ?? [];
  const number = Math.max(0, ...items.map(({ values }) => values.atmIlmiSrvcRegAddressIndex)) + 1;

  return (
    <MibPanel
      always
      device={device}
      table={table}
      title="Services announced"
      noun="service"
      without={['create']}
      actions={
        canWrite &&
        Object.keys(serviceNames).length > 0 && (
          <DialogButton opens={<ServiceDialog device={device} number={number} />}>
            Add service
          </DialogButton>
        )
      }
      columns={[
        {
          name: 'atmIlmiSrvcRegServiceID',
          header: 'Service',
          value: ({ values: { atmIlmiSrvcRegServiceID: oid } }) => serviceNames[oid] ?? oid,
        },
        {
          header: 'On',
          value: ({ values: { atmIlmiSrvcRegIndex: ifIndex } }) => portNames[ifIndex] ?? ifIndex,
        },
        { name: 'atmIlmiSrvcRegATMAddress', header: 'Address' },
        { name: 'atmIlmiSrvcRegRowStatus', header: 'Status' },
      ]}
      empty={{
        title: 'No services',
        description: 'LAN emulation clients will call the well-known LECS address.',
      }}
    />
  );
}

const read: (text: string) => { hex?: string; problem?: string } = parseAtmAddress;

function ServiceDialog({ device, number }: { device: Device; number: number }) {
  const close = useCloseDialog();
  const portNames = usePortNames(device.id);
  const serviceNames = useServiceNames();
  const { form, ...submission } = useApiForm({
    initialValues: {
      service: Object.keys(serviceNames)[0] ?? '',
      ifIndex: String(EVERY_PORT),
      address: '',
    },
    validate: ({ address }) => ({ address: read(address).problem }),
    fieldOf: () => 'address',
    async submit({ service, ifIndex, address }) {
      const values = {
        atmIlmiSrvcRegIndex: Number(ifIndex),
        atmIlmiSrvcRegServiceID: service,
        atmIlmiSrvcRegAddressIndex: number,
        atmIlmiSrvcRegATMAddress: read(address).hex,
      };
      await reviewChange({
        route: 'POST /devices/{id}/tables/{table}/rows',
        request: { params: { id: device.id, table }, body: { values } },
        title: `Announce the ${serviceNames[service]}`,
        onApplied: close,
      });
    },
  });

  return (
    <FormDialog title="Add service" size="lg" submission={submission} submitLabel="Review">
      <NativeSelect
        label="Service"
        data={optionsOf(serviceNames)}
        {...form.getInputProps('service')}
      />
      <NativeSelect
        label="Announce it on"
        data={optionsOf(portNames)}
        {...form.getInputProps('ifIndex')}
      />
      <TextInput
        label="ATM address"
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('address')}
      />
    </FormDialog>
  );
}
