/** The tables that LANE 2.0 added to the client MIB. */
import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { StoredRow } from '../../snmp/agent/table';
import type { Host } from './host';
import { requestOf } from './managed-client';
import type { Request } from './request';

const WRITABLE_SETS: readonly unknown[] = ['layer3Tlvs', 'configRegTlvs'];

export function installEdition2(host: Host): void {
  host.add('lecMcForwardTable');
  host.add('lecTlvTable', {
    ready: (values) => 'lecTlvType' in values && 'lecTlvValue' in values,
    enforce(edit) {
      host.requireParent('lecConfigTable', edit);
      if (edit.after && !WRITABLE_SETS.includes(edit.after.lecTlvSetIndex)) {
        throw new Refusal('noCreation', 'Only the client fills this set');
      }
    },
  });
  addQuery(
    host,
    'lecMacQuery',
    { lecMacQueryAddress: '000000000000' },
    ({ mac }, asked) => mac === asked.lecMacQueryAddress,
  );
  addQuery(
    host,
    'lecRDQuery',
    { lecRDQuerySegmentID: 0, lecRDQueryBridgeNumber: 0 },
    ({ routeDescriptor: own }, asked) =>
      own !== undefined &&
      own.segment === asked.lecRDQuerySegmentID &&
      own.bridge === asked.lecRDQueryBridgeNumber,
  );
}

function addQuery(
  host: Host,
  query: 'lecMacQuery' | 'lecRDQuery',
  question: Values,
  isLocal: (client: Request, asked: Values) => boolean,
): void {
  function answer({ values }: StoredRow): { status: string; address: string } {
    const lecIndex = Number(values[`${query}LecIndex`]);
    if (!host.table('lecConfigTable')?.get(String(lecIndex)))
      return { status: 'none', address: '' };
    const client = requestOf(host, lecIndex);
    return isLocal(client, values)
      ? { status: 'local', address: client.address }
      : { status: 'unknown', address: '' };
  }

  const table = host.add(`${query}Objects`, {
    volatile: true,
    live: {
      [`${query}Status`]: (row) => answer(row).status,
      [`${query}AtmAddress`]: (row) => answer(row).address,
    },
  });
  table.put('0', {
    ...question,
    [`${query}LecIndex`]: 0,
    [`${query}MuxedAtmAddress`]: '',
    [`${query}ServiceCategory`]: 0,
  });
}
