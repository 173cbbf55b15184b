/** avIdslDiagCode is a sum of bits, so each plan starts from the sum that the live shelf has. */
import type { IdslDiagnostic, IdslDiagnosticRequest } from '@atm-console/contract';
import type { Plan, Step } from '../../../devices/changes';
import { fieldProblem } from '../../../platform/problem';
import { WALKS_TO_AGREE } from '../history/filing';
import { connectionsOn, type StoredLine } from '../lines/repository';
import { CLEAR_STATISTICS, DIAGNOSTIC_BITS, diagnosticsIn } from '../lines/rows';
import { PERIODS } from '../periods';
import { guardLines, listNames, requireRow, type LiveShelf } from './target';

const table = 'avIdslStatusTable';

const NAMES: Record<IdslDiagnostic, string> = {
  loopback: 'loopback',
  'corrupt-crc': 'corrupted CRC test',
};

async function readStatus(target: LiveShelf, line: StoredLine) {
  const guards = await guardLines(target, [line]);
  const live = await requireRow(target, table, line.ifIndex, `line ${line.name}`);
  const row = { deviceId: target.deviceId, table, instance: String(line.ifIndex) };
  return {
    guards,
    row,
    code: Number(live.avIdslDiagCode ?? 0),
    node: Number(live.avIdslDiagCodeNodeId ?? 0),
    segments: Number(live.avIdslSegments ?? line.segments),
    /** It names no earlier value, so that no undo ever turns a bit back on. */
    turnOff: (summary: string, code: number): Step => ({
      ...row,
      summary,
      before: {},
      after: { avIdslDiagCode: code },
    }),
  };
}

export async function planDiagnostic(
  target: LiveShelf,
  line: StoredLine,
  { kind, node, minutes }: IdslDiagnosticRequest,
): Promise<Plan> {
  const live = await readStatus(target, line);
  const running = diagnosticsIn(live.code);
  if (node > live.segments) {
    const message = `${line.name} has nodes 0 to ${live.segments}.`;
    throw fieldProblem(422, { field: 'node', message });
  }
  if (running[0] && node !== live.node) {
    const message = `A ${NAMES[running[0]]} is running at node ${live.node}, and the shelf tests one node at a time. Release it first, or choose that node.`;
    throw fieldProblem(409, { field: 'node', message });
  }

  const limit = `The console releases it after ${minutes} min.`;
  const where = `at node ${node} of ${line.name}`;
  if (running.includes(kind)) {
    const title = `Set the time limit of the ${NAMES[kind]} ${where} on ${target.deviceName}`;
    return { title, steps: [], warnings: [`It is running already. ${limit}`] };
  }

  // Setting the node ends other diagnostics, so it comes ahead of the code in the SET.
  const summary = `Start a ${NAMES[kind]} ${where}`;
  const before = { avIdslDiagCodeNodeId: live.node, avIdslDiagCode: live.code };
  const after = { avIdslDiagCodeNodeId: node, avIdslDiagCode: live.code | DIAGNOSTIC_BITS[kind] };
  return {
    title: `${summary} on ${target.deviceName}`,
    steps: [{ ...live.row, summary, before, after }],
    guards: live.guards,
    interruptsTraffic: kind === 'loopback',
    warnings: [await effectOf(target, line, kind), limit],
  };
}

async function effectOf(
  { db }: LiveShelf,
  line: StoredLine,
  kind: IdslDiagnostic,
): Promise<string> {
  if (kind === 'corrupt-crc') {
    return `Every block from that node will count as errored. This will raise the alarms of ${line.name}, and stay in its history.`;
  }
  const names = (await connectionsOn(db, line)).map(
    ({ name, vpi, vci }) => name || [vpi, vci].join('/'),
  );
  const cutOff = names.length > 0 ? ` This cuts off ${listNames(names)}.` : '';
  return `${line.name} carries no customer traffic while it is looped back.${cutOff}`;
}

/** It has no steps if the diagnostic is not running. */
export async function planRelease(
  target: LiveShelf,
  line: StoredLine,
  kind: IdslDiagnostic,
): Promise<Plan> {
  const { code, guards, turnOff } = await readStatus(target, line);
  const bit = DIAGNOSTIC_BITS[kind];
  const summary = `Release the ${NAMES[kind]} of ${line.name}`;
  return {
    title: `${summary} on ${target.deviceName}`,
    steps: code & bit ? [turnOff(summary, code & ~bit)] : [],
    guards,
    sideEffects: [{ deviceId: target.deviceId, table, instance: String(line.ifIndex) }],
  };
}

/** The bit acts as it turns on. Some agents then turn it off by themselves, and others do not. */
export async function planClearing(target: LiveShelf, line: StoredLine): Promise<Plan> {
  const { planning, deviceId, deviceName } = target;
  const running = Object.values(PERIODS).map(({ current }) => ({ deviceId, table: current }));
  const finished = Object.values(PERIODS).map((period) => ({ deviceId, table: period.finished }));
  if (!planning.dryRun) {
    // What the shelf is about to forget goes into the history first.
    await guardLines(target, [line]);
    for (let walk = 0; walk < WALKS_TO_AGREE; walk++) {
      await planning.read(deviceId, [...running, ...finished]);
    }
  }

  const { code, guards, row, turnOff } = await readStatus(target, line);
  const others = code & ~CLEAR_STATISTICS;
  const summary = `Clear the statistics of ${line.name}`;
  const clear: Step = {
    ...row,
    summary,
    before: { avIdslDiagCode: others },
    after: { avIdslDiagCode: others | CLEAR_STATISTICS },
    unverified: ['avIdslDiagCode'],
    irreversible: true,
  };
  const rearm = turnOff('Turn the clearing bit off', others);
  return {
    title: `${summary} on ${deviceName}`,
    steps: code === others ? [clear, rearm] : [{ ...rearm, incidental: true }, clear, rearm],
    guards,
    warnings: [
      `The shelf forgets every count of ${line.name}, which cannot be undone. Its threshold alarms clear although nothing was mended. The console keeps its own history.`,
    ],
    sideEffects: [...running, { ...row, table: 'avIdslAlarmTable' }],
  };
}
