import { bookedRate, formatCellRate, formatIdentifier } from '@atm-console/atm';
import { DEFAULT_SHAPER, type BodyOf, type Shaper } from '@atm-console/contract';
import type { ChangeJob, Plan, Step, PlanningContext } from '../../devices/changes';
import {
  linkAt,
  linksInOrder,
  samePlace,
  trafficAt,
  type NetworkContext,
  type Place,
} from '../../network/inventory';
import { fieldProblem, notFound, Problem } from '../../platform/problem';
import { connectionName, type DeviceView } from '../../technologies/signalling';
import { currentValues, jobAfterReading } from './job';
import { membersOf, shapersOf } from './shapers';

const RATES = 'xylnatmTrafficShaperConfTable';
const MEMBERS = 'xylnatmTrafficShaperMemTable';
const OPERATION = 'xylnatmTrafficShaperMemVpiOper';

export const SHAPER_TABLES = [RATES, MEMBERS];

/** A port's shapers map 512 channels, so the VCI gets the bits that the VPI leaves of 9. */
const MAPPED_CHANNELS = 512;

interface ShaperAddress {
  readonly id: string;
  readonly instance: string;
}
type Channel = BodyOf<'POST /devices/{id}/xylan/shapers/{instance}/members'>;
type ShaperPlanner = (
  shaper: Shaper,
  view: DeviceView,
  bench: PlanningContext,
) => Promise<Omit<Plan, 'title'>>;

const nameOf = ({ number, portName }: Shaper) => `shaper ${number} of port ${portName}`;

function shaperJob(
  context: NetworkContext,
  { id, instance }: ShaperAddress,
  plan: ShaperPlanner,
): ChangeJob {
  const [, prefix] = /^(\d{1,2}\.\d{1,2})\.\d$/.exec(instance) ?? [];
  if (!prefix) throw notFound('shaper', instance);
  const scopes = SHAPER_TABLES.map((table) => ({ table, prefix }));
  return jobAfterReading(context, id, scopes, async (view, planning) => {
    const shaper = (await shapersOf(view)).find((candidate) => candidate.instance === instance);
    if (!shaper) throw notFound('shaper', instance);
    return plan(shaper, view, planning);
  });
}

export function ratesJob(
  context: NetworkContext,
  target: ShaperAddress,
  rates: BodyOf<'PATCH /devices/{id}/xylan/shapers/{instance}'>,
): ChangeJob {
  const { id: deviceId, instance } = target;
  return shaperJob(context, target, async (shaper, view, planning) => {
    const { pcr = shaper.pcr ?? 0, scr = shaper.scr ?? 0 } = rates;
    if (shaper.mostPcr !== null && pcr > Math.max(shaper.mostPcr, shaper.pcr ?? 0)) {
      const message = `The port’s other shapers leave ${formatCellRate(shaper.mostPcr)}. Lower one of them first.`;
      throw fieldProblem(422, { field: 'pcr', message });
    }
    if (scr >= pcr)
      throw fieldProblem(422, { field: 'scr', message: 'This must be below the peak rate.' });

    const after = {
      xylnatmTrafficShaperConfPCR: pcr,
      xylnatmTrafficShaperConfSCR: scr,
      ...(rates.mbs !== undefined && { xylnatmTrafficShaperConfMBS: rates.mbs }),
      ...(rates.cdv !== undefined && { xylnatmTrafficShaperConfCDV: rates.cdv }),
    };
    const before = currentValues((await planning.readRow(deviceId, RATES, instance)) ?? {}, after);
    const summary = `Set the rates of ${nameOf(shaper)}`;
    return {
      steps: [{ deviceId, summary, table: RATES, instance, before, after }],
      warnings: shortfall(view, { ...shaper, pcr, scr }, await channelsIn(view, shaper)),
    };
  });
}

export function joinJob(
  context: NetworkContext,
  target: ShaperAddress,
  channel: Channel,
): ChangeJob {
  return shaperJob(context, target, async (shaper, view, planning) => {
    await checkNewMember(view, shaper, channel);
    const place = { portKey: shaper.portKey, ...channel };
    const connection = view.connectionAt(place);
    return {
      steps: [await joinStep(planning, target.id, shaper, channel)],
      warnings: [
        ...(linkAt(view.inventory, place) ? [] : ['The port has no such VCL yet.']),
        ...(connection ? [`This affects ${connectionName(connection)}.`] : []),
        ...shortfall(view, shaper, [...shaper.members, channel]),
      ],
      connectionId: connection?.id,
    };
  });
}

export function leaveJob(
  context: NetworkContext,
  target: ShaperAddress,
  member: string,
): ChangeJob {
  return shaperJob(context, target, (shaper) => {
    const channel = shaper.members.find(({ vpi, vci }) => `${vpi}.${vci}` === member);
    if (!channel) throw notFound(`member of ${nameOf(shaper)} at`, member);
    return Promise.resolve({
      steps: [leaveStep(target.id, shaper, channel)],
      warnings: [`Its cells will pass through shaper ${DEFAULT_SHAPER}, the port’s default.`],
      connectionId: channel.connection?.id,
    });
  });
}

/** What a channel's shaper takes to follow it: the same shaper, or on another port one with the same rates. */
export async function followingShaper(
  view: DeviceView,
  planning: PlanningContext,
  from: Place,
  to: Place,
) {
  const deviceId = view.snapshot.device.id;
  const shapers = await shapersOf(view);
  const shaperAt = (place: Place) =>
    shapers.find(({ portKey, members }) =>
      members.some((member) => samePlace({ ...member, portKey }, place)),
    );
  const old = shaperAt(from);
  if (!old || from.vci === undefined || to.vci === undefined) return { steps: [], warnings: [] };

  const leave = leaveStep(deviceId, old, { vpi: from.vpi, vci: from.vci });
  if (shaperAt(to)) return { steps: [leave], warnings: [] };

  const channel = { vpi: to.vpi, vci: to.vci };
  const { maxVpi, maxVci } = mappedRange(view, to.portKey);
  const isMappable = to.vpi >= 1 && to.vpi <= maxVpi && to.vci <= maxVci;
  const heir = [old, ...shapers].find(
    ({ portKey, number, pcr, scr, mbs }) =>
      portKey === to.portKey &&
      number !== DEFAULT_SHAPER &&
      pcr === old.pcr &&
      scr === old.scr &&
      mbs === old.mbs,
  );
  if (!heir || !isMappable) {
    const cause = heir
      ? `No shaper of its port can map ${formatIdentifier(to)}`
      : `Its port has no shaper with the rates of ${nameOf(old)}`;
    return {
      steps: [leave],
      warnings: [`The new link will not be shaped as the old one is. ${cause}.`],
    };
  }
  return { steps: [await joinStep(planning, deviceId, heir, channel), leave], warnings: [] };
}

async function joinStep(
  planning: PlanningContext,
  deviceId: string,
  shaper: Shaper,
  channel: Channel,
): Promise<Step> {
  const step = memberStep(deviceId, shaper, channel, 'add');
  const isListed = (await planning.readRow(deviceId, MEMBERS, step.instance)) !== null;
  const summary = `Put ${formatIdentifier(channel)} into ${nameOf(shaper)}`;
  return { ...step, summary, before: isListed ? {} : null };
}

function leaveStep(deviceId: string, shaper: Shaper, channel: Channel): Step {
  const summary = `Take ${formatIdentifier(channel)} out of ${nameOf(shaper)}`;
  return { ...memberStep(deviceId, shaper, channel, 'rem'), summary, before: {}, mayVanish: true };
}

function mappedRange({ inventory }: DeviceView, portKey: string) {
  const maxVpi = inventory.ports.get(portKey)?.limits?.maxVpi;
  return maxVpi === undefined
    ? { maxVpi: Infinity, maxVci: Infinity }
    : { maxVpi, maxVci: Math.floor(MAPPED_CHANNELS / (maxVpi + 1)) - 1 };
}

function memberStep(
  deviceId: string,
  shaper: Shaper,
  { vpi, vci }: Channel,
  operation: 'add' | 'rem',
) {
  return {
    deviceId,
    table: MEMBERS,
    instance: `${shaper.instance}.${vpi}.${vci}`,
    after: { [OPERATION]: operation },
    unverified: [OPERATION],
    actedIf: { [OPERATION]: operation === 'add' ? operation : 'none' },
  };
}

async function checkNewMember(view: DeviceView, shaper: Shaper, { vpi, vci }: Channel) {
  if (shaper.number === DEFAULT_SHAPER)
    throw new Problem(422, `Shaper ${DEFAULT_SHAPER} takes every channel that is in no other.`);

  const { maxVpi, maxVci } = mappedRange(view, shaper.portKey);
  if (vpi < 1 || vpi > maxVpi)
    throw fieldProblem(422, {
      field: 'vpi',
      message: `This port’s shapers map VPIs 1 to ${maxVpi}.`,
    });
  if (vci < 1 || vci > maxVci) {
    const message = `This port’s shapers map VCIs 1 to ${maxVci}. Each VPI bit that the port gives up doubles that.`;
    throw fieldProblem(422, { field: 'vci', message });
  }

  const member = (await membersOf(view.snapshot)).find(
    ({ place }) => place.portKey === shaper.portKey && place.vpi === vpi && place.vci === vci,
  );
  if (member)
    throw fieldProblem(409, { field: 'vci', message: `It is in shaper ${member.number} already.` });
}

async function channelsIn(view: DeviceView, shaper: Shaper): Promise<readonly Channel[]> {
  if (shaper.number !== DEFAULT_SHAPER) return shaper.members;
  const shaped = new Set(
    (await membersOf(view.snapshot)).map(({ place }) => linkAt(view.inventory, place)),
  );
  return linksInOrder(view.inventory)
    .map(([, link]) => link)
    .filter((link) => link.place.portKey === shaper.portKey && !shaped.has(link))
    .flatMap(({ place: { vpi, vci } }) => (vci === undefined ? [] : { vpi, vci }));
}

/** Warns of a shaper that is slower than what its channels are promised. */
function shortfall({ inventory }: DeviceView, shaper: Shaper, channels: readonly Channel[]) {
  const promised = channels.reduce((sum, { vpi, vci }) => {
    const link = linkAt(inventory, { portKey: shaper.portKey, vpi, vci });
    const traffic = trafficAt(inventory, link?.transmit);
    return sum + (traffic ? bookedRate(traffic) : 0);
  }, 0);
  const sustained = shaper.scr === 0 ? shaper.pcr : (shaper.scr ?? shaper.pcr);
  if (sustained === null || promised <= sustained) return [];
  return [
    `Its channels are guaranteed ${formatCellRate(promised)} in all, but it sustains only ${formatCellRate(sustained)}, so cells may be lost.`,
  ];
}
