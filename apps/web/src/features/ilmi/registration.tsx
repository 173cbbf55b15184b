import type { Device, IlmiPort } from '@atm-console/contract';
import { Stack, Text } from '@mantine/core';
import { AtmAddress } from '../../components/network/atm-address';
import { MibPanel } from '../../components/mib/mib-panel';
import { Facts, Panel } from '../../components/ui/panel';
import { useCanWrite } from '../../components/network/use-can-write';
import { ADDRESS, controlsFor, PREFIX } from './registration-dialogs';

/** A port's prefixes, addresses and services. Where its side is unknown, it may have any of them. */
export function Registration({ device, port }: { device: Device; port: IlmiPort }) {
  const canWrite = useCanWrite(device);
  const isEndSystem = port.terms.deviceType === 'End system';
  const mayBeUser =
    port.terms.deviceType !== 'Switch' ||
    port.terms.side === 'User' ||
    port.neighbour?.terms.uniType === 'Public';
  return (
    <>
      <MibPanel
        device={device}
        table="atmfNetPrefixTable"
        title="Network prefixes"
        noun="prefix"
        always={mayBeUser}
        where={{ atmfNetPrefixPort: port.index }}
        columns={[
          { name: 'atmfNetPrefixPrefix', header: 'Prefix' },
          { name: 'atmfNetPrefixStatus', header: 'Status' },
        ]}
        without={['create', 'edit', 'delete']}
        {...(canWrite && controlsFor({ kind: PREFIX, device, port }))}
        empty={{
          title: 'No prefixes',
          description: 'The user side of a UNI gets its prefixes from the switch when ILMI starts.',
        }}
      />
      <MibPanel
        device={device}
        table="atmfAddressTable"
        title="Registered addresses"
        noun="address"
        always={!isEndSystem}
        where={{ atmfAddressPort: port.index }}
        columns={[
          { name: 'atmfAddressAtmAddress', header: 'Address' },
          { name: 'atmfAddressOrgScope', header: 'Scope' },
          { name: 'atmfAddressStatus', header: 'Status' },
        ]}
        without={['create', 'delete']}
        {...(canWrite && controlsFor({ kind: ADDRESS, device, port }))}
        empty={{ title: 'No addresses', description: 'No end system has registered on this port.' }}
      />
      {(!isEndSystem || port.services.length > 0) && <Services services={port.services} />}
    </>
  );
}

function Services({ services }: Pick<IlmiPort, 'services'>) {
  const facts = [...new Set(services.map(({ name }) => name))].map((name) => {
    const servers = services.filter((service) => service.name === name);
    const list = (
      <Stack gap={4}>
        {servers.map(({ address, parameter }, position) => (
          <div key={position}>
            <AtmAddress value={address} /> {parameter && `with the parameter ${parameter}`}
          </div>
        ))}
      </Stack>
    );
    return [name, list] as const;
  });
  return (
    <Panel title="Services">
      {services.length > 0 ? (
        <Facts facts={Object.fromEntries(facts)} />
      ) : (
        <Text c="dimmed">The port tells end systems of no server.</Text>
      )}
    </Panel>
  );
}
