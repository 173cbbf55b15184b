/** The switch's addresses, the prefixes and services that it offers, and who has registered. */
import { encodeIndex } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import type { Edit, StoredRow } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { AtmSwitchSpec } from '../../spec';
import type { PortSettings } from './port-settings';

const PREFIX_DIGITS = 26;
const ADDRESS_LENGTHS = [8, 20];
/** Group addresses have the AFIs from A0 up. */
const FIRST_GROUP_AFI = 'a0';

const isRegistered = ({ values }: Pick<StoredRow, 'values'>) =>
  values.atmIfRegAddrAddressSource === 'dynamic';

/** Returns the way to bring the registered addresses into line with their causes. */
export function installAddresses(chassis: Chassis, spec: AtmSwitchSpec, settings: PortSettings) {
  const { view, hardware } = chassis;
  const requirePort = ({ index: [ifIndex] }: Edit) => {
    if (!hardware.ports.some((port) => port.ifIndex === ifIndex))
      throw new Refusal('noCreation', 'There is no such ATM port');
  };

  const own = view.add('atmSwitchAddressTable', {
    lifecycle: rowStatus('atmSwitchAddressRowStatus', spec.rowCreation),
    ready: (values) => 'atmSwitchAddressAddress' in values,
    settle: register,
  });
  own.put('1', { atmSwitchAddressAddress: spec.prefix, atmSwitchAddressRowStatus: 'active' });

  const prefixes = view.add('atmIlmiNetworkPrefixTable', {
    lifecycle: rowStatus('atmIlmiNetPrefixRowStatus', spec.rowCreation),
    enforce: requirePort,
    settle: register,
  });

  const addresses = view.add('atmIfRegisteredAddrTable', {
    lifecycle: rowStatus('atmIfRegAddrRowStatus', spec.rowCreation),
    defaults: { atmIfRegAddrAddressSource: 'static' },
    configured: (row) => !isRegistered(row),
    live: {
      atmIfRegAddrOrgScope: ({ values: { atmIfRegAddrOrgScope, atmIfRegAddrAddress = '' } }) =>
        atmIfRegAddrOrgScope ??
        (atmIfRegAddrAddress >= FIRST_GROUP_AFI ? 'localNetwork' : 'global'),
    },
    enforce(edit) {
      requirePort(edit);
      if (!ADDRESS_LENGTHS.includes(edit.index[1] ?? 0))
        throw new Refusal('noCreation', 'An address has 8 or 20 octets');
      if (edit.before && isRegistered({ values: edit.before }))
        throw new Refusal('inconsistentValue', 'The address was registered by ILMI');
    },
    settle: register,
  });

  view.add('atmIlmiSrvcRegTable', {
    lifecycle: rowStatus('atmIlmiSrvcRegRowStatus', spec.rowCreation),
    ready: (values) => Boolean(values.atmIlmiSrvcRegATMAddress),
    defaults: { atmIlmiSrvcRegParm1: '00' },
    enforce(edit) {
      const isForEveryPort = edit.index[0] === 0;
      if (!isForEveryPort) requirePort(edit);
    },
  });

  /** A port with no prefix of its own hands out those of the switch's addresses. */
  function prefixesOn({ ifIndex }: Port): string[] {
    const active = (rows: StoredRow[], status: string, column: string) =>
      rows.flatMap(({ values }) => (values[status] === 'active' ? String(values[column]) : []));
    const given = active(
      prefixes.under([ifIndex]),
      'atmIlmiNetPrefixRowStatus',
      'atmIlmiNetPrefixPrefix',
    );
    const usual = active(own.rows, 'atmSwitchAddressRowStatus', 'atmSwitchAddressAddress');
    return (given.length > 0 ? given : usual)
      .filter((hex) => hex.length >= PREFIX_DIGITS)
      .map((hex) => hex.slice(0, PREFIX_DIGITS));
  }

  function register(): void {
    for (const { instance } of addresses.rows.filter(isRegistered)) addresses.remove(instance);
    for (const { ifIndex, esi } of spec.atm2?.endSystems ?? []) {
      const port = hardware.ports.find((candidate) => candidate.spec.ifIndex === ifIndex);
      if (!port || !settings.registers(port)) continue;
      for (const prefix of prefixesOn(port)) {
        const index = { ifIndex: port.ifIndex, atmIfRegAddrAddress: `${prefix}${esi}00` };
        const instance = encodeIndex(addresses.mib, index);
        if (addresses.get(instance)) continue;
        addresses.put(instance, {
          atmIfRegAddrAddressSource: 'dynamic',
          atmIfRegAddrRowStatus: 'active',
        });
      }
    }
  }

  chassis.onPortChange(register);
  settings.onEdit(register);
  return register;
}
