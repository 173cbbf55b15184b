import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../../platform/clock';
import { PERIODS } from '../periods';
import { fileWalk, withoutCleanLines } from './filing';
import { initialState, noteRunning } from './period-state';

const { hour } = PERIODS;
const START = Date.UTC(2025, 0, 15);
const LINES = ['a', 'b'];

/** A shelf whose hours begin `phase` after UTC's, and whose errors are spread evenly over each. */
function shelfOf(phase, errorsOf) {
  const hourAt = (time) => Math.floor((time - START - phase) / HOUR_MS);
  const tallies = (number, share = 1) =>
    Object.fromEntries(
      LINES.map((line) => {
        const count = Math.ceil(errorsOf(line, number) * share);
        return [line, count > 0 ? [count] : []];
      }),
    );
  return {
    hourAt,
    tallies,
    running: (time) => tallies(hourAt(time), (time - START - phase) / HOUR_MS - hourAt(time)),
    finished: (time) => Array.from({ length: 8 }, (_, age) => tallies(hourAt(time) - 1 - age)),
  };
}

/** Polls at these times, and gives what ends up stored. */
function watch(shelf, times) {
  let state = initialState(hour, times[0], 0);
  let stored = [];
  for (const time of times) {
    const read = { from: time, to: time };
    state = noteRunning(hour, state, withoutCleanLines(shelf.running(time)), read);
    for (let walk = 0; walk < 2; walk++) {
      const filing = fileWalk(hour, state, { ...read, intervals: shelf.finished(time) });
      const byMs = filing.correction?.byMs ?? 0;
      stored = [
        ...stored.map((one) => ({ ...one, startsAt: one.startsAt + byMs })),
        ...filing.finished,
      ];
      state = filing.state;
    }
  }
  return stored;
}

const shortGaps = (length) =>
  fc.array(fc.integer({ min: 30, max: 300 }), { minLength: length, maxLength: length });

it('stores each hour once, under its real time, wherever a shelf’s hours begin', () => {
  const scenario = fc.record({
    phase: fc.integer({ min: 0, max: 3599 }).map((seconds) => seconds * 1000),
    first: fc.integer({ min: 0, max: 3599 }),
    steady: fc.integer({ min: 20, max: 60 }),
    varying: fc.array(fc.constantFrom(0, 0, 1, 2, 50), { minLength: 1, maxLength: 12 }),
    before: fc.array(fc.integer({ min: 30, max: 300 }), { maxLength: 60 }),
    outage: fc.integer({ min: 30, max: 6 * 3600 }),
    after: shortGaps(130),
  });

  fc.assert(
    fc.property(scenario, ({ phase, first, steady, varying, before, outage, after }) => {
      const errorsOf = (line, number) =>
        line === 'a' ? steady + (number % 7) : varying[(number + 100) % varying.length];
      const shelf = shelfOf(phase, errorsOf);
      let time = START + 24 * HOUR_MS;
      const times = [first, ...before, outage, ...after].map((gap) => (time += gap * 1000));

      const stored = watch(shelf, times);
      const oldest = shelf.hourAt(times[0]) - 8;
      expect(stored.length).toBeGreaterThanOrEqual(shelf.hourAt(time - MINUTE_MS) - oldest);
      stored.forEach(({ startsAt, entries }, position) => {
        const number = oldest + position;
        const truth = LINES.map((line) => [
          line,
          { tally: shelf.tallies(number)[line], partial: false },
        ]);
        expect([...entries]).toEqual(truth);
        // As near as polls that are up to 5 minutes apart can place it, with a minute's tolerance.
        expect(Math.abs(startsAt - (START + phase + number * HOUR_MS))).toBeLessThan(
          6.1 * MINUTE_MS,
        );
      });
    }),
    { seed: 1, numRuns: 60, endOnFailure: true },
  );
});
