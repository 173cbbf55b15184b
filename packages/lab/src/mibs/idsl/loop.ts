import type { Port } from '../../equipment/port';
import type { LineSpec, Noise } from '../../spec';

const HOUR_MS = 3_600_000;

/** The copper of one IDSL line, with its repeaters, and what ails it. It outlives a reboot. */
export class Loop {
  readonly port: Port;
  readonly spec: LineSpec;
  readonly segments: number;
  /** With each noise, when it began. */
  readonly noises = new Map<Noise, number>();
  /** The segment that is broken while the port has failed. */
  cutSegment: number;
  /** When it broke, if that was before the lab started. */
  readonly cutSince: number;

  constructor(port: Port, spec: LineSpec) {
    const hoursAgo = (hours = Infinity) => port.owner.clock.now() - hours * HOUR_MS;
    this.port = port;
    this.spec = spec;
    this.segments = spec.segments ?? 2;
    this.cutSegment = this.checked(spec.cutSegment ?? 1);
    this.cutSince = hoursAgo(spec.cutForHours);
    for (const noise of spec.noise ?? []) {
      this.checked(noise.segment);
      this.noises.set(noise, hoursAgo(noise.forHours));
    }
  }

  addNoise(noise: Noise): void {
    this.checked(noise.segment);
    this.noises.set(noise, this.port.owner.clock.now());
    this.port.owner.portChanged(this.port);
  }

  /** With no argument, removes all noise. */
  removeNoise(noise?: Noise): void {
    if (noise) this.noises.delete(noise);
    else this.noises.clear();
  }

  cut(segment = 1): void {
    this.cutSegment = this.checked(segment);
    this.port.update({ failed: true });
  }

  mend(): void {
    this.port.update({ failed: false });
  }

  private checked(segment: number): number {
    if (Number.isInteger(segment) && segment >= 1 && segment <= this.segments) return segment;
    throw new RangeError(
      `${this.port.spec.name} has segments 1 to ${this.segments}, not ${segment}.`,
    );
  }
}
