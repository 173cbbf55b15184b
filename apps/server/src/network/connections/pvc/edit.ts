import type { ConnectionEdit } from '@atm-console/contract';
import type { Plan } from '../../../devices/changes';
import { fromJson, type Db } from '../../../platform/store';
import type { Circuit } from '../../inventory';
import { pinned } from '../chains/pins';
import { facing, withEnabled, withTraffic } from '../circuit';
import { watched } from '../intent';
import { editOf } from '../jobs/existing';
import { planMoves } from '../jobs/transition';
import { labellingTitle } from '../names';
import type { CircuitJob } from '../planning/job';
import { checkAalType, editedDescriptors } from '../requests/capabilities';
import { NO_AAL, NO_RETARGET, optionErrors, refuse } from '../requests/shape';
import type { CircuitRow } from '../schema';
import { requireCircuit, writing } from '../store';
import { labelColumns } from '../view/columns';
import {
  devicesOf,
  hopsOf,
  nameOfPvc,
  pvcJob,
  requireUnmoved,
  type ExistingPvc,
  type HeldHop,
} from './existing';

export function editPvcJob(db: Db, row: CircuitRow, edit: ConnectionEdit): CircuitJob {
  const { to, aal, reverseTraffic } = edit;
  const traffic = edit.traffic ?? fromJson(row.data).traffic ?? undefined;
  const terminates = hopsOf(row).some(({ entry, exit }) => !entry || !exit);
  refuse([
    ...optionErrors(row, { ...edit, traffic }),
    to && NO_RETARGET,
    aal && row.level === 'vc' && !terminates && NO_AAL,
  ]);
  const what = [(edit.traffic ?? reverseTraffic) && 'traffic', aal && 'AAL'].filter(Boolean);
  if (what.length === 0) return labelJob(db, row, edit);

  return pvcJob(db, row, (pvc) =>
    planHopEdits(pvc, `Change the ${what.join(' and ')} of ${pvc.name}`, edit, (hop, circuit) => {
      const { turned } = hop.view;
      const given = editedDescriptors(hop.device, edit);
      const descriptors = given && facing({ ...facing(circuit, turned), ...given }, turned);
      const edited = withTraffic(circuit, descriptors);
      if (edited.kind !== 'terminated' || !aal) return edited;
      checkAalType(hop.device, aal.type);
      return { ...edited, aal };
    }),
  );
}

export function switchPvcJob(db: Db, row: CircuitRow, enabled: boolean): CircuitJob {
  return pvcJob(db, row, (pvc) =>
    planHopEdits(pvc, `${enabled ? 'Bring up' : 'Take down'} ${pvc.name}`, {}, (_, circuit) =>
      withEnabled(circuit, enabled),
    ),
  );
}

function planHopEdits(
  { row, hops, guards }: ExistingPvc,
  title: string,
  labels: ConnectionEdit,
  edit: (hop: HeldHop, circuit: Circuit) => Circuit,
): Promise<Plan> {
  const edits = hops.map((hop) => ({ hop, ...editOf(hop, (circuit) => edit(hop, circuit)) }));
  const update = pinned(
    edits.map(({ hop, columns }) => ({
      columns: { ...columns, ...labelColumns(labels, row) },
      turned: hop.view.turned,
    })),
  );
  return planMoves(
    edits.map(({ move }) => move),
    { title, connectionId: row.id, guards, commit: writing({ update }) },
  );
}

/** Needs nothing of the devices. From now on the PVC is watched for drift, and stays one. */
function labelJob(db: Db, described: CircuitRow, edit: ConnectionEdit): CircuitJob {
  return {
    deviceIds: [],
    consults: devicesOf(hopsOf(described)),
    async plan() {
      const row = await requireUnmoved(db, described);
      const labels = labelColumns(edit, row);
      const hops = [];
      for (const { circuitId, turned } of hopsOf(row))
        hops.push({
          columns: { ...watched(await requireCircuit(db, circuitId)), ...labels },
          turned,
        });
      const update = pinned(hops);
      return {
        title: labellingTitle(await nameOfPvc(db, row), row, labels),
        steps: [],
        connectionId: row.id,
        commit: writing({ update }),
      };
    },
  };
}
