import type { IlmiPort } from '@atm-console/contract';
import type { Snapshot } from '../../devices/polling';
import { groupPairs } from '../../platform/group-by';
import { nodeNamed } from './rows';

const NAMES: Partial<Record<string, string>> = {
  atmfSrvcRegLecs: 'LECS',
  atmfSrvcRegAns: 'ATM name server',
};

const knownName = (oid: string) => NAMES[nodeNamed(oid) ?? ''];

export const serviceName = (oid: string): string => knownName(oid) ?? `Service ${oid}`;

export async function servicesByPort(
  snapshot: Snapshot,
): Promise<Map<number, IlmiPort['services']>> {
  const rows = await snapshot.rows('atmfSrvcRegTable');
  return groupPairs(
    rows.map(({ values }) => {
      const { atmfSrvcRegPort: port, atmfSrvcRegServiceID: id } = values;
      const service = {
        name: serviceName(id),
        address: String(values.atmfSrvcRegATMAddress ?? ''),
        // ILMI 4.0 says to ignore the parameter of the services that it defines.
        parameter: knownName(id) ? null : (values.atmfSrvcRegParm1?.toString() ?? null),
      };
      return [port, service];
    }),
  );
}
