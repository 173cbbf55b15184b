import type { Values } from '@atm-console/mib';
import type { ChangeEngine, ChangeJob, Plan } from '../../devices/changes';
import { requireTable } from '../../devices/polling';
import { requireDevice } from '../../devices/registry';
import { inventoryOf, type NetworkContext } from '../../network/inventory';
import { routingWarnings } from '../../network/routing';
import type { ChangeRequest, Router } from '../../platform/http';
import { checkInstance, checkNewRow, checkRowEdit } from './check-values';
import { impactOf } from './impact';
import { planCreation, planEdit, planRemoval, type RowPlanAmender, type RowTarget } from './plans';
import { findRow, listRows, listTables } from './repository';

interface RowAddress {
  readonly id: string;
  readonly table: string;
  readonly instance: string;
}

export function tableRoutes(
  route: Router,
  context: NetworkContext,
  engine: ChangeEngine,
  amenders: readonly RowPlanAmender[],
): void {
  const { db, catalogue } = context;
  const tableNamed = (name: string) => requireTable(name, catalogue);

  const rowJob =
    (change: ChangeRequest, row: RowAddress, plan: (target: RowTarget) => Plan) =>
    (): ChangeJob => ({
      deviceIds: [row.id],
      async plan(planning) {
        const { id: deviceId, instance } = row;
        const snapshot = await planning.snapshot(deviceId);
        const live = await planning.readRow(deviceId, row.table, instance);
        const table = tableNamed(row.table);
        const inventory = await inventoryOf(context.dialects, snapshot);
        const ports = [...inventory.ports.values()];
        const target = { deviceId, deviceName: snapshot.device.name, table, instance, live, ports };
        const planned = plan(target);
        const warnings = [
          ...(await impactOf(db, inventory, target)),
          ...(await routingWarnings(snapshot, planned.steps)),
        ];
        let amended: Plan = { ...planned, warnings };
        for (const amend of amenders) amended = await amend(amended, change);
        return amended;
      },
    });

  const writtenRow =
    ({ id, table, instance }: RowAddress) =>
    async ({ changeId }: { changeId: string }) => {
      const values: Values = (await findRow(db, id, table, instance)) ?? {};
      return { instance, values, changeId };
    };

  route('GET /mib/tables/{table}', ({ params }) => tableNamed(params.table));

  route('GET /devices/{id}/tables', async ({ params, query }) => {
    const device = await requireDevice(db, params.id);
    return listTables(context, device.id, query);
  });

  route('GET /devices/{id}/tables/{table}', async ({ params, query }) => {
    const device = await requireDevice(db, params.id);
    return listRows(context, device.id, tableNamed(params.table), query);
  });

  route('POST /devices/{id}/tables/{table}/rows', ({ params, body, change }) => {
    const { instance, columns } = checkNewRow(tableNamed(params.table), body.values);
    const row = { ...params, instance };
    return engine.submit(
      change,
      rowJob(change, row, (target) => planCreation(target, columns)),
      writtenRow(row),
    );
  });

  route('PATCH /devices/{id}/tables/{table}/rows/{instance}', ({ params, body, change }) => {
    const columns = checkRowEdit(tableNamed(params.table), params.instance, body.values);
    return engine.submit(
      change,
      rowJob(change, params, (target) => planEdit(target, columns)),
      writtenRow(params),
    );
  });

  route('DELETE /devices/{id}/tables/{table}/rows/{instance}', ({ params, change }) => {
    const { instance } = params;
    checkInstance(tableNamed(params.table), instance);
    const plan = (target: RowTarget) => planRemoval(target, context.dialects.circuitTables);
    return engine.submit(change, rowJob(change, params, plan), ({ changeId }) => ({
      instance,
      changeId,
    }));
  });
}
