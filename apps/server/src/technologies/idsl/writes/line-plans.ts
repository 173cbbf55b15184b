import type { IdslAssignment, IdslClockSource } from '@atm-console/contract';
import type { Plan } from '../../../devices/changes';
import { requireDevice } from '../../../devices/registry';
import { fieldProblem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { linesOf, type StoredLine } from '../lines/repository';
import { byInstance } from '../lines/rows';
import { ALARM_PROFILES, LINE_PROFILES } from '../profiles';
import { RATE_WARNING } from './profile-plans';
import { editSteps, guardLines, listNames, requireRow, type LiveShelf } from './target';

const table = 'avIdslConfigTable';
const KINDS = [LINE_PROFILES, ALARM_PROFILES];

export async function planCircuitId(
  target: LiveShelf,
  line: StoredLine,
  circuitId: string,
): Promise<Plan> {
  const { deviceId, deviceName } = target;
  const guards = await guardLines(target, [line]);
  const live = await requireRow(target, table, line.ifIndex, `line ${line.name}`);
  const summary = `Set the circuit ID of ${line.name}`;
  const row = { deviceId, summary, table, instance: String(line.ifIndex) };
  const steps = editSteps(row, live, { avIdslCircuitIdentifier: circuitId });
  return { title: `${summary} on ${deviceName}`, steps, guards };
}

export async function planAssignment(
  target: LiveShelf,
  chosen: readonly StoredLine[],
  assignment: IdslAssignment,
): Promise<Plan> {
  const { planning, deviceId, deviceName } = target;
  const guards = await guardLines(target, chosen);
  await planning.read(deviceId, [{ table }, ...KINDS.map((kind) => ({ table: kind.table }))]);
  const snapshot = await planning.snapshot(deviceId);

  const kinds = KINDS.filter(({ field }) => assignment[field] !== undefined);
  for (const { field, label, table: profiles } of kinds) {
    const index = String(assignment[field]);
    if (!(await snapshot.rows(profiles)).some(({ instance }) => instance === index)) {
      throw fieldProblem(422, { field, message: `${deviceName} has no ${label} ${index}.` });
    }
  }

  const given = kinds.map(({ field, label }) => `${label} ${assignment[field]}`).join(' and ');
  const wanted = Object.fromEntries(kinds.map((kind) => [kind.reference, assignment[kind.field]]));
  const configs = byInstance(await snapshot.rows(table));
  const lines = await chosenLines(target.db, deviceId, assignment.ifIndexes);
  const steps = lines.flatMap(({ ifIndex, name }) => {
    const row = { deviceId, summary: `Give ${name} ${given}`, table, instance: String(ifIndex) };
    return editSteps(row, configs.get(ifIndex) ?? {}, wanted);
  });

  const { lineProfile: index } = assignment;
  const profiles = byInstance(await snapshot.rows('avIdslLineConfProfileTable'));
  const rate = index === undefined ? null : LINE_PROFILES.read(index, profiles.get(index)).rate;
  const retrained = lines.filter((line) => rate && line.lineProfile?.rate !== rate);
  const names = listNames(retrained.map(({ name }) => name));
  const whom = lines.length === 1 ? lines[0]?.name : `${lines.length} lines`;
  return {
    title: `Assign ${given} to ${whom} on ${deviceName}`,
    steps,
    guards,
    interruptsTraffic: retrained.length > 0,
    warnings:
      retrained.length > 0 ? [`${names} will change to ${rate} kbit/s. ${RATE_WARNING}`] : [],
    sideEffects: [{ deviceId, table: 'avIdslAlarmTable' }],
  };
}

export async function chosenLines(db: Db, deviceId: string, ifIndexes: readonly number[]) {
  const { name: deviceName } = await requireDevice(db, deviceId);
  const lines = (await linesOf(db, deviceId)).filter(({ ifIndex }) => ifIndexes.includes(ifIndex));
  const unknown = ifIndexes.find((ifIndex) => !lines.some((line) => line.ifIndex === ifIndex));
  if (unknown !== undefined) {
    const message = `${deviceName} has no IDSL line with ifIndex ${unknown}.`;
    throw fieldProblem(422, { field: 'ifIndexes', message });
  }
  return lines;
}

export async function planClockSource(
  target: LiveShelf,
  slot: string,
  clockSource: IdslClockSource,
): Promise<Plan> {
  const { deviceId, deviceName } = target;
  const cards = 'avIdslCardConfigTable';
  const live = await requireRow(target, cards, slot, `IDSL card in slot ${slot}`);
  const summary = `Set the clock source of card ${slot}`;
  const row = { deviceId, summary, table: cards, instance: slot };
  const steps = editSteps(row, live, { avIdslCardClockSource: clockSource });
  const warning = 'Every line on the card may lose synchronisation while its clock changes.';
  return {
    title: `${summary} on ${deviceName}`,
    steps,
    interruptsTraffic: steps.length > 0,
    warnings: steps.length > 0 ? [warning] : [],
  };
}
