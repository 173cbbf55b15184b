/** A value that does not fit its object. The message reads on from the name of a field. */
export class ValueError extends Error {
  override readonly name = 'ValueError';
  /** The object that the value was meant for, where that is known. */
  readonly object?: string;

  constructor(message: string, object?: string) {
    super(message);
    this.object = object;
  }
}
