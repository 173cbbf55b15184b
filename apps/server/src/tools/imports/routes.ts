import { importKindSchema } from '@atm-console/contract';
import { writeRecords } from '@atm-console/files/csv';
import type { FastifyReply } from 'fastify';
import type { NetworkContext } from '../../network/inventory';
import type { Router } from '../../platform/http';
import { notFound } from '../../platform/problem';
import { exportConnections } from './connections/export';
import { exportDevices } from './devices';
import { getImport, listImports, listRows } from './repository';
import type { Imports } from './service';

export function importRoutes(route: Router, context: NetworkContext, imports: Imports): void {
  const { db } = context;

  route('POST /imports', ({ body, query, caller }) => imports.upload(body, query, caller));
  route('GET /imports', ({ query }) => listImports(db, query));
  route('GET /imports/{id}', ({ params }) => getImport(db, params.id));
  route('GET /imports/{id}/rows', ({ params, query }) => listRows(db, params.id, query));
  route('POST /imports/{id}/run', ({ params, query, caller }) =>
    imports.run(params.id, query, caller),
  );
  route('POST /imports/{id}/cancel', ({ params, caller }) => imports.cancel(params.id, caller));
  route('DELETE /imports/{id}', async ({ params, caller }) => {
    await imports.remove(params.id, caller);
    return params;
  });

  route('GET /import-formats/{kind}', ({ params }) => {
    const { data: kind } = importKindSchema.safeParse(params.kind);
    if (!kind) throw notFound('kind of import', params.kind);
    const { columns, sample } = imports.importers[kind];
    const used = columns.filter(({ header }) => sample.some((row) => header in row));
    return {
      columns: columns.map(({ header, help, required = false }) => ({ header, help, required })),
      sample: writeRecords(
        used.map(({ header }) => header),
        sample,
      ),
    };
  });

  route('GET /exports/connections', async ({ query, reply }) =>
    download(reply, 'connections', await exportConnections(context, query)),
  );
  route('GET /exports/devices', async ({ query, reply }) =>
    download(reply, 'devices', await exportDevices(context, query)),
  );
}

function download(reply: FastifyReply, name: string, csv: string): string {
  reply.header('content-disposition', `attachment; filename="${name}.csv"`);
  return csv;
}
