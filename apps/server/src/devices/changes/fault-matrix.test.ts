import { describe, expect, test } from 'vitest';
import {
  expectAsPlanned,
  expectLeftoversListed,
  expectStoreToAgree,
  latestChange,
} from '../../testing/agreement';
import { kindsOn, tidy, vc } from '../../testing/change-kinds';
import { inTurn } from '../../testing/exhaustive';
import { AGENTS } from '../../testing/site';
import { shareConsole, startSite } from '../../testing/start-site';

shareConsole();

const REFUSAL = { refuse: 'resourceUnavailable' };
const FATAL = [REFUSAL, 'silent-before', 'silent-after'];

const UNSUPPORTED = { 'createAndWait only': 'createAndGo', 'createAndGo only': 'notInService' };

/** Sends the request with a fault for the SETs that `faultFor` picks. */
async function attempt(site, request, faultFor) {
  const { device } = site;
  const before = device.configuration();
  const logged = device.sets.length;
  device.interceptSets(faultFor);
  const answer = await site.api(...request);
  device.interceptSets();
  return { answer, before, sets: device.sets.slice(logged), change: await latestChange(site) };
}

async function expectApplied(site, { answer, before, change }) {
  expect(answer.status, answer.body.detail).toBeLessThan(300);
  expectAsPlanned(site, before, change);
  await expectStoreToAgree(site);
}

/** The change is undone, or says what is left and is undone when the device is back. */
async function expectUndone(site, { answer, before, change }) {
  expect(answer).toMatchObject({ status: 502, body: { changeState: change.state } });
  const wasSilent = site.device.silent;
  site.device.silent = false;
  if (change.state === 'needs-attention') {
    expectLeftoversListed(site, before, change);
    change = await site.must('POST', `/changes/${change.id}/retry`);
  } else if (wasSilent) {
    expect(change.title).toMatch(/^Restart/);
    site.letCallsConnect();
  }
  expect(change).toMatchObject({ state: 'rolled-back', leftovers: [] });
  expect(site.device.configuration()).toEqual(before);
}

const loseFirstCopy = (number) => (number % 2 === 1 ? 'lose-request' : undefined);
const applied = (sets) => sets.filter(({ outcome }) => outcome === 'applied');

describe.each(AGENTS)('on %s, whichever SET meets a fault', (agent) => {
  test.each(kindsOn(agent))('$name ends as before or as planned', async (kind) => {
    const site = await startSite(agent);
    const pristine = site.device.configuration();
    async function afresh() {
      await tidy(site);
      expect(site.device.configuration()).toEqual(pristine);
      return kind.arrange(site);
    }

    // The refusal that shows how the agent makes rows has to get through.
    const unanswered = await attempt(site, await kind.arrange(site), ({ varbinds }) =>
      varbinds.some(({ value }) => value === UNSUPPORTED[agent]) ? undefined : 'lose-reply',
    );
    await expectApplied(site, unanswered);
    const sent = applied(unanswered.sets).map(({ varbinds }) => JSON.stringify(varbinds));
    expect(sent.length).toBeGreaterThan(0);
    expect(sent).toEqual([...new Set(sent)]);

    const request = await afresh();
    for (let at = 1; at <= sent.length; at++) {
      for (const fault of inTurn(FATAL, at + AGENTS.indexOf(agent))) {
        const faultFor = ({ number }) => (number === at ? fault : undefined);
        await expectUndone(site, await attempt(site, request, faultFor));
      }
    }
    await expectStoreToAgree(site);

    // Nothing shows whether a restart arrived, so it is never sent again.
    if (kind.name.startsWith('restart')) return;
    const repeated = await attempt(site, request, ({ number }) => loseFirstCopy(number));
    await expectApplied(site, repeated);
    expect(applied(repeated.sets)).toHaveLength(sent.length);
  });
});

describe.each(AGENTS)('on %s, an undo that both removes and restores rows', (agent) => {
  const kinds = kindsOn(agent).filter(({ name }) => /change the traffic|retarget/.test(name));

  test.each(inTurn(kinds, AGENTS.indexOf(agent) + 1))(
    'is finished whichever of its SETs meets a fault: $name',
    async (kind) => {
      const site = await startSite(agent);
      const request = await kind.arrange(site);
      // Teaches the console how the agent makes rows, so that every attempt has the same SETs.
      await site.create({
        ...vc(site),
        from: site.end(3, 1, 40),
        to: site.end(3, 1, 41),
        reverseTraffic: undefined,
      });

      // The last SET makes the cross-connect or the call active, so all the others are undone.
      let last;
      const plain = await attempt(site, request, ({ number, varbinds }) => {
        const isLast = varbinds.some(
          ({ name, value }) =>
            /(CrossConnect|SoftPVcc)RowStatus$/.test(name) &&
            /^(active|create(AndGo)?)$/.test(value),
        );
        if (last || !isLast) return undefined;
        last = number;
        return REFUSAL;
      });
      await expectUndone(site, plain);
      const failing = (faultInUndo) =>
        attempt(site, request, ({ number }) => {
          if (number < last) return undefined;
          return number === last ? REFUSAL : faultInUndo(number - last);
        });

      const count = plain.sets.length - last;
      expect(count).toBeGreaterThan(0);

      for (const lossy of [() => 'lose-reply', loseFirstCopy]) {
        const outcome = await failing(lossy);
        expect(outcome.change.state).toBe('rolled-back');
        expect(applied(outcome.sets)).toHaveLength(applied(plain.sets).length);
        await expectUndone(site, outcome);
      }
      for (let at = 1; at <= count; at++) {
        for (const fault of inTurn(FATAL, at + AGENTS.indexOf(agent))) {
          const outcome = await failing((n) => (n === at ? fault : undefined));
          expect(outcome.change.state).toBe('needs-attention');
          await expectUndone(site, outcome);
        }
      }
      await expectStoreToAgree(site);
      expect(await site.drift()).toEqual([]);
    },
  );
});
