import { formatPrefix } from '@atm-console/atm';
import type { Device, DeviceIdentity } from '@atm-console/contract';
import { useApi } from '../../api';
import { Facts, Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';

/** What tells one box from another, by label. */
export function identityFacts(identity: DeviceIdentity) {
  return {
    'System name': identity.sysName,
    'Model (sysObjectID)': identity.sysObjectId,
    'Serial number': identity.serialNumber,
    'ATM prefix': identity.atmPrefixes
      .map((hex) => formatPrefix({ hex, bits: 4 * hex.length }))
      .join(', '),
  };
}

export function IdentityPanel({ device }: { device: Device }) {
  const read = useApi('GET /devices/{id}/identity', { params: { id: device.id } });
  return (
    <Panel title="Identity on record">
      <Loaded query={read}>
        {({ recorded }) =>
          recorded ? <Facts facts={identityFacts(recorded)} /> : 'It has not been read yet.'
        }
      </Loaded>
    </Panel>
  );
}
