import { atmSwitch, manualClock } from '@atm-console/lab';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';
import { tokenHeaders } from '../../testing/bare-app';

test('/metrics gives a viewer’s token the state of the network, and nobody else anything', async () => {
  const clock = manualClock();
  const network = { devices: [atmSwitch('a "1"', { vcls: 2 }), atmSwitch('b')] };
  const harness = await startHarness({ network, clock, snmp: { timeoutMs: 300, retries: 3 } });
  onTestFinished(() => harness.close());
  const scrape = (headers) => fetch(`${harness.console.url}/metrics`, { headers });
  expect((await scrape()).status).toBe(401);

  clock.advance(7000);
  harness.lab.device('b').silent = true;
  harness.lab.device('a "1"').setPortUp(1, false);
  await harness.poll();
  const headers = await tokenHeaders(harness.api, 'viewer');

  await vi.waitFor(async () => {
    const response = await scrape(headers);
    expect(response.headers.get('content-type')).toMatch(/^text\/plain; version=0\.0\.4/);
    expect((await response.text()).split('\n')).toEqual(
      expect.arrayContaining([
        'atm_console_devices{state="reachable"} 1',
        'atm_console_devices{state="pending"} 0',
        'atm_console_device_up{device="a \\"1\\""} 1',
        'atm_console_device_up{device="b"} 0',
        'atm_console_device_poll_age_seconds{device="b"} 7',
        'atm_console_connections{state="down"} 1',
        'atm_console_changes{state="needs-attention"} 0',
        // The port and the silent device; under the port, its TC sublayer and its circuit.
        'atm_console_alarms{severity="critical",silenced="false"} 2',
        'atm_console_alarms{severity="major",silenced="true"} 2',
        '# TYPE atm_console_snmp_timeouts_total counter',
        expect.stringMatching(/^atm_console_snmp_timeouts_total\{device="b"\} [1-9]/),
        'atm_console_traps_stored_total 1',
        'atm_console_traps_dropped_total{reason="unknown-sender"} 0',
        'atm_console_notification_messages{state="pending"} 0',
        expect.stringMatching(/^process_resident_memory_bytes \d+/),
      ]),
    );
  }, 30_000);
});
