import type { Trap } from '../snmp/agent/traps';
import { MibView } from '../snmp/agent/view';
import type { Cancel, Clock } from '../simulation/clock';
import type { DeviceSpec } from '../spec';
import type { Port } from './port';

export interface Hardware {
  readonly spec: DeviceSpec;
  readonly ports: readonly Port[];
  readonly clock: Clock;
  readonly seed: number;
  /** Every device of the lab that is running, this one among them. */
  readonly running: Set<Chassis>;
  uptimeOffset(): number;
  notify(trap: Trap): void;
}

/** A device from one boot to the next: what its modules share. A reboot makes a new one. */
export class Chassis {
  readonly hardware: Hardware;
  readonly view = new MibView();
  bootedAt: number;
  private readonly portListeners: ((port: Port) => void)[] = [];
  private readonly shutdownListeners: (() => void)[] = [];
  private readonly readListeners: (() => void)[] = [];
  private readonly timers = new Set<Cancel>();

  constructor(hardware: Hardware) {
    this.hardware = hardware;
    this.bootedAt = this.now();
    hardware.running.add(this);
    for (const port of hardware.ports) port.load = port.emptyLoad();
  }

  now(): number {
    return this.hardware.clock.now();
  }

  /** sysUpTime. */
  uptime(): number {
    const ticks = Math.max(0, Math.floor((this.now() - this.bootedAt) / 10));
    return (ticks + this.hardware.uptimeOffset()) % 2 ** 32;
  }

  /** A timer that does not survive shutdown. */
  after(ms: number, action: () => void): Cancel {
    const stop = this.hardware.clock.after(ms, () => {
      this.timers.delete(stop);
      action();
    });
    this.timers.add(stop);
    return () => {
      this.timers.delete(stop);
      stop();
    };
  }

  /** Listeners hear of every change that may have altered a port's state, and some that did not. */
  onPortChange(listener: (port: Port) => void): void {
    this.portListeners.push(listener);
  }

  onShutdown(listener: () => void): void {
    this.shutdownListeners.push(listener);
  }

  /** For tables that are worked out only when somebody looks. */
  onRead(listener: () => void): void {
    this.readListeners.push(listener);
  }

  catchUp(): void {
    for (const listener of this.readListeners) listener();
  }

  portChanged(port: Port): void {
    for (const listener of this.portListeners) listener(port);
  }

  shutDown(): void {
    this.hardware.running.delete(this);
    for (const listener of this.shutdownListeners.splice(0)) listener();
    for (const stop of this.timers) stop();
  }
}
