/** Every failure that Platen reports. `code` is stable and meant for programs; `message` is meant for people. */
export class PlatenError extends Error {
  override readonly name: string = 'PlatenError';
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
