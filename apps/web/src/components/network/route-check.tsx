import { bookedRate, formatAtmAddress, parseAtmAddress, type Traffic } from '@atm-console/atm';
import type { LookUp } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useApi } from '../../api';
import { TextLink } from '../ui/link';
import { paths, withSearch } from '../ui/paths';
import { Notice } from '../ui/status';

const TYPING_PAUSE_MS = 300;

/** The others either connect, or cannot be foreseen. */
const FAILURES: readonly LookUp['outcome'][] = [
  'unassigned',
  'rejected',
  'no-match',
  'no-path',
  'loop',
];

interface RouteCheckProps {
  deviceId: string;
  addresses: readonly string[];
  traffic: Traffic;
  reverseTraffic?: Traffic;
}

/** Warns of each address that a call from the device would not reach. Otherwise nothing. */
export function RouteCheck({ addresses, ...call }: RouteCheckProps) {
  const whole = addresses
    .map(parseAtmAddress)
    .flatMap((parsed) => ('hex' in parsed ? parsed.hex : []));
  return [...new Set(whole)].map((address) => (
    <AddressCheck key={address} address={address} {...call} />
  ));
}

function AddressCheck(props: Omit<RouteCheckProps, 'addresses'> & { address: string }) {
  const { deviceId, address, traffic, reverseTraffic = traffic } = props;
  const [rate] = useDebouncedValue(bookedRate(traffic), TYPING_PAUSE_MS);
  const [reverseRate] = useDebouncedValue(bookedRate(reverseTraffic), TYPING_PAUSE_MS);
  const forward = { deviceId, address, category: traffic.category, rate };
  const query = { ...forward, reverseCategory: reverseTraffic.category, reverseRate };
  const { data } = useApi('GET /routing/look-up', { query }, { enabled: deviceId !== '' });
  if (!data || !FAILURES.includes(data.outcome)) return null;

  return (
    <Notice tone="warning" title={`A call to ${formatAtmAddress(address)} is likely to fail`}>
      <Text>
        {data.message} {data.stale && 'This rests on stale data. '}
        <TextLink href={withSearch(paths.lookUp(), query)}>See the look-up</TextLink>
      </Text>
    </Notice>
  );
}
