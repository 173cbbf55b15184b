import { Refusal } from '../../snmp/agent/refusal';
import type { Chassis } from '../../equipment/chassis';

const FOUR_DIGITS_IN_HEX = /^(3\d){4}$/;

export function installSignallingSupport({ view, hardware }: Chassis): void {
  const table = view.add('atmSigSupportTable', {
    defaults: {
      atmSigSupportClgPtyNumDel: 'enabled',
      atmSigSupportClgPtySubAddr: 'enabled',
      atmSigSupportCldPtySubAddr: 'enabled',
      atmSigSupportHiLyrInfo: 'enabled',
      atmSigSupportLoLyrInfo: 'enabled',
      atmSigSupportBlliRepeatInd: 'disabled',
      atmSigSupportAALInfo: 'enabled',
      atmSigSupportPrefCarrier: '',
    },
    enforce({ after = {} }) {
      const { atmSigSupportLoLyrInfo, atmSigSupportBlliRepeatInd, atmSigSupportPrefCarrier } =
        after;
      if (atmSigSupportLoLyrInfo === 'disabled' && atmSigSupportBlliRepeatInd === 'enabled') {
        throw new Refusal('inconsistentValue', 'The repeat indicator needs low layer information');
      }
      if (atmSigSupportPrefCarrier && !FOUR_DIGITS_IN_HEX.test(String(atmSigSupportPrefCarrier))) {
        throw new Refusal(
          'wrongValue',
          'A carrier code has four digits',
          'atmSigSupportPrefCarrier',
        );
      }
    },
  });
  for (const { ifIndex } of hardware.ports) table.put(String(ifIndex), {});
}
