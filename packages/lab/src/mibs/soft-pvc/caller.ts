import type { Values } from '@atm-console/mib';
import type { Cancel } from '../../simulation/clock';
import type { Chassis } from '../../equipment/chassis';
import type { Call, Release, Setup } from './call';
import type { Signalling } from './signalling';

/** A soft PVC's row, with its columns named without their prefix. */
interface SoftPvcRow {
  read(column: string): Values[string];
  write(values: Values): void;
  setup(): Setup;
  seriesFailed(): void;
}

/** Keeps one active soft PVC connected, or trying to be. */
export class Caller {
  call: Call | undefined;
  private retryAt: number | undefined;
  private cancel: Cancel | undefined;
  private readonly chassis: Chassis;
  private readonly signalling: Signalling;
  private readonly row: SoftPvcRow;

  constructor(chassis: Chassis, signalling: Signalling, row: SoftPvcRow) {
    this.chassis = chassis;
    this.signalling = signalling;
    this.row = row;
  }

  get secondsToRetry(): number {
    return Math.max(0, Math.ceil(((this.retryAt ?? 0) - this.chassis.now()) / 1000));
  }

  start(): void {
    this.stop();
    const { called, source } = this.row.setup();
    const blocked = called ? !source.port.up && 'lowerLayerDown' : 'noAddressSupplied';
    this.row.write({ OperStatus: blocked || 'establishmentInProgress', RetryFailures: 0 });
    if (!blocked) this.cancel = this.signalling.soon(() => this.attempt());
  }

  stop(): void {
    this.cancel?.();
    this.call?.hangUp();
    this.cancel = this.call = this.retryAt = undefined;
  }

  portChanged(): void {
    const wasUp = this.row.read('OperStatus') !== 'lowerLayerDown';
    if (wasUp !== this.row.setup().source.port.up) this.start();
  }

  private attempt(): void {
    this.retryAt = undefined;
    const outcome = this.signalling.place(this.row.setup(), (release) => {
      this.note(release);
      this.start();
    });
    if ('cause' in outcome) return this.fail(outcome);
    const { vpi, vci } = outcome.target;
    this.call = outcome;
    this.row.write({
      OperStatus: 'connected',
      RetryFailures: 0,
      TargetSelectType: 'required',
      TargetVpi: vpi,
      ...(vci === undefined ? {} : { TargetVci: vci }),
    });
  }

  private note({ cause, diagnostic }: Release): void {
    this.row.write({ LastReleaseCause: cause, LastReleaseDiagnostic: diagnostic });
  }

  /** Zero means "never" for the threshold, the limit and the interval alike. */
  private fail(release: Release): void {
    const setting = (column: string) => Number(this.row.read(column));
    const failures = setting('RetryFailures') + 1;
    const waitMs = setting('RetryInterval') * 1000;
    const exhausted = waitMs === 0 || failures === setting('RetryLimit');
    this.note(release);
    this.row.write({
      RetryFailures: failures,
      ...(exhausted ? { OperStatus: 'retriesExhausted' } : {}),
    });
    if (failures === setting('RetryThreshold')) this.row.seriesFailed();
    if (exhausted) return;
    this.retryAt = this.chassis.now() + waitMs;
    this.cancel = this.chassis.after(waitMs, () => this.attempt());
  }
}
