/** One poll of one device, whose lock the caller holds: who answers, what it shows, and whether to believe it. */
import { SnmpError } from '@atm-console/snmp';
import type { Context } from '../../platform/context';
import { fromJson, type Db } from '../../platform/store';
import { requireDevice, type DeviceRow, type Doubt, type KnownBox } from '../registry';
import {
  BOOT_MS,
  disbelieved,
  doubtOf,
  ofAnotherBox,
  showingOf,
  whyAnotherBox,
  type LayoutOf,
} from './belief';
import { lastUptime, restartedBetween } from './continuity';
import type { PriorityPolls } from './priority-polls';
import { havePortsComeOrGone, havePortsGoneMeanwhile } from './port-changes';
import type { Findings, Recorder } from './recorder';
import { boxOnRecord, sight, type Sighting } from './sighting';
import { isFullPollDue, pollTables, unreachable, type PollContext } from './read-device';

export type Depth = 'status' | 'full';

/** An operator's word that what is in doubt is to be believed. */
export interface Consent {
  readonly to: Doubt['kind'];
  /** Runs first in the transaction that stores another box's rows. */
  readonly store?: (db: Db, box: KnownBox) => Promise<void>;
}

export interface PollOptions {
  readonly consent?: Consent;
  /** It is made for a change, which sees to unfinished undos itself. It may throw, to store nothing. */
  readonly beforeChange?: (box: KnownBox) => void;
}

/** Finding a box's ports means reading all its circuits, which takes long on a large one. */
export type ReadBox = (withPorts: boolean) => Promise<KnownBox>;

export interface PollHooks {
  readonly layoutOf: LayoutOf;
  /** Called, with the device's lock held, once the box that answers is known to be the right one. */
  readonly onContact: (deviceId: string, depth: Depth) => Promise<void>;
  /** Called before a device's first reading is stored. It may give the device a box's record. */
  readonly onFirstReading: (device: DeviceRow, box: ReadBox) => Promise<void>;
}

interface Dependencies extends PollHooks {
  readonly recorder: Recorder;
  readonly priorityPolls: PriorityPolls;
  /** Gives nothing if the reading was interrupted: its failures are then our own doing. */
  readonly attempt: <Result>(
    deviceId: string,
    read: () => Promise<Result>,
  ) => Promise<Result | undefined>;
}

export function devicePoller(context: Context, dependencies: Dependencies) {
  const { recorder, priorityPolls, attempt, layoutOf, onContact, onFirstReading } = dependencies;
  const { subscribers } = recorder;

  async function read(
    pollContext: PollContext,
    { uptime }: Sighting,
    depth: Depth,
  ): Promise<Findings> {
    const watches = subscribers.flatMap((subscriber) => subscriber.watches ?? []);
    const findings = await pollTables(pollContext, uptime, depth, watches);
    const { readings, rebooted } = findings;
    if (rebooted) return findings;
    const mustReadAll =
      (depth === 'status' && (await havePortsComeOrGone(pollContext, readings))) ||
      (await havePortsGoneMeanwhile(pollContext, readings));
    return mustReadAll ? pollTables(pollContext, uptime, 'full', watches) : findings;
  }

  /** Stores a full poll, or else why it is not believed. Says whether it was. */
  async function weigh(
    pollContext: PollContext,
    read: Findings,
    { consent, beforeChange }: PollOptions,
  ): Promise<boolean> {
    const { id } = pollContext.device;
    let { device } = pollContext;
    let findings: Findings = { ...read, device: { ...read.device, doubt: null } };
    if (!device.identity) {
      await onFirstReading(device, async (withPorts) => {
        const readers = {
          layoutOf: withPorts ? layoutOf : () => Promise.resolve({ ports: [], addresses: [] }),
          subscribers,
        };
        return (await showingOf(context, pollContext.device, read, readers)).box;
      });
      device = await requireDevice(context.db, id);
      const [earlier, later] = [lastUptime(device), lastUptime({ ...device, ...read.device })];
      const rebooted = earlier && later && restartedBetween(context, earlier, later);
      findings = { ...findings, rebooted };
    }

    const showing =
      device.identity && (await showingOf(context, device, read, { layoutOf, subscribers }));
    const doubt = showing ? await doubtOf(context, device, findings, showing) : undefined;
    const shown = device.doubt && fromJson(device.doubt);
    if (!doubt || (doubt.kind === 'starting' && consent?.to === 'starting')) {
      if (showing) beforeChange?.(showing.box);
      await recorder.record([findings]);
      return true;
    }
    if (doubt.kind === 'replaced' && shown?.kind === 'replaced' && consent?.to === 'replaced') {
      if (whyAnotherBox(context, shown.box, doubt.box).length === 0) {
        await recorder.record([ofAnotherBox(findings)], async (db) =>
          consent.store?.(db, doubt.box),
        );
        return true;
      }
    }
    await recorder.record([disbelieved(context, id, doubt)]);
    return false;
  }

  return async function pollDevice(
    pollContext: PollContext,
    asked: Depth,
    options: PollOptions = {},
  ) {
    const { device } = pollContext;
    const doubt = device.doubt && fromJson(device.doubt);
    const expected = doubt?.kind === 'replaced' ? doubt.box : boxOnRecord(device);
    const sighting = await attempt(device.id, () => sight(pollContext, expected));
    if (!sighting) return;
    if (sighting instanceof SnmpError)
      return void (await recorder.record([unreachable(pollContext, sighting)]));

    if (
      doubt?.kind === 'replaced' &&
      sighting.isAsKnown &&
      asked === 'status' &&
      !isYoung(doubt.box)
    )
      return void (await recorder.record([disbelieved(context, device.id, doubt)]));

    const isKnown = sighting.isAsKnown && !doubt && device.identity !== null;
    const depth =
      !isKnown || isFullPollDue(pollContext) || wasReadWhileYoung(device) ? 'full' : asked;
    // It may write to the device, so it runs where it cannot be interrupted.
    const contact = async () => {
      if (!options.beforeChange) await onContact(device.id, depth);
    };
    if (isKnown) await contact();

    const poll = () => read(pollContext, sighting, depth);
    const findings = await attempt(device.id, () =>
      isKnown ? priorityPolls.during(pollContext, poll) : poll(),
    );
    if (!findings) return;
    if (findings.device?.state !== 'reachable' || (isKnown && !findings.rebooted))
      return void (await recorder.record([findings]));
    if ((await weigh(pollContext, findings, options)) && !isKnown) await contact();
  };
}

function isYoung({
  booted_at: bootedAt,
  last_seen_at: seenAt,
}: Pick<DeviceRow, 'booted_at' | 'last_seen_at'>) {
  return Date.parse(seenAt ?? '') - Date.parse(bootedAt ?? '') < BOOT_MS;
}

/** A table that no status poll watches may have been empty only because it was read too early. */
const wasReadWhileYoung = ({ booted_at, surveyed_at }: DeviceRow) =>
  isYoung({ booted_at, last_seen_at: surveyed_at });
