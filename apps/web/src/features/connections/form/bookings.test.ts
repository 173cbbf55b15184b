import { expect, test } from 'vitest';
import { bookingsOf } from './bookings';

const port = (portKey) => ({ deviceId: 'a', portKey });
const contract = {
  traffic: { category: 'cbr', pcr: 1000 },
  reverseTraffic: { category: 'cbr', pcr: 10 },
};

test('forward cells are booked into the first port and out of the second', () => {
  expect(bookingsOf([port('1'), port('2')], contract)).toEqual([
    { ...port('1'), incoming: 1000, outgoing: 10 },
    { ...port('2'), incoming: 10, outgoing: 1000 },
  ]);
});

test('ends on one port add up', () => {
  expect(bookingsOf([port('1'), port('2'), port('2')], contract)[1]).toMatchObject({
    incoming: 20,
    outgoing: 2000,
  });
});
