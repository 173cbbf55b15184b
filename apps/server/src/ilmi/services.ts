import type { IlmiPort } from '@atm-console/contract';
import type { Snapshot } from '../polling/model';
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
  const byPort = new Map<number, IlmiPort['services']>();
  for (const { values } of await snapshot.rows('atmfSrvcRegTable')) {
    const { atmfSrvcRegPort: port, atmfSrvcRegServiceID: id } = values;
    const service = {
      name: serviceName(id),
      address: String(values.atmfSrvcRegATMAddress ?? ''),
      // ILMI 4.0 says to ignore the parameter of the services that it defines.
      parameter: knownName(id) ? null : (values.atmfSrvcRegParm1?.toString() ?? null),
    };
    byPort.set(port, [...(byPort.get(port) ?? []), service]);
  }
  return byPort;
}
