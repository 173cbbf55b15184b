import type { Option } from '../../components/ui/options';
import { usePorts } from '../../components/network/use-ports';

/** The switch's ports for a form, with what is on each and whether it is down. */
export function usePortChoices(deviceId: string): Option[] {
  return usePorts(deviceId, { atm: true }).map(({ key, name, alias, operStatus }) => ({
    value: key,
    label: [name, alias, operStatus === 'down' && 'down'].filter(Boolean).join(' · '),
  }));
}
