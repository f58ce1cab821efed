interface Layer<Value> {
  value: Value | undefined;
  /** Whether its callback has returned a promise, so that other code runs while it lasts. */
  isPending?: boolean;
  /** Whether the value was cleared while its callback waited, perhaps by the end of a test. */
  isAbandoned?: boolean;
}

/** A value that callbacks replace while they run, also async ones that overlap. */
export class Replaceable<Value> {
  /** The lasting value once it is set, then one layer for each callback that has not ended. */
  #layers: Layer<Value>[] = [];
  readonly #outer: Replaceable<Value> | undefined;

  /** It follows `outer` while it has no value of its own. */
  constructor(outer?: Replaceable<Value>) {
    this.#outer = outer;
  }

  /** Setting it lasts until the latest `during` ends, if one is under way. */
  get value(): Value | undefined {
    const count = this.#layers.length;
    return count ? this.#layers[count - 1].value : this.#outer?.value;
  }

  set value(value: Value | undefined) {
    const layers = (this.#layers = this.#layers.filter(({ isAbandoned }) => !isAbandoned));
    (layers.at(-1) ?? (layers[0] = { value })).value = value;
  }

  /**
   * Leaves it with no value. Waiting callbacks then no longer undo what is set later. With `forGood`,
   * their end does not bring back the value from before them either.
   */
  clear(forGood?: boolean): void {
    const latest = this.#layers.at(-1);
    if (!latest?.isPending) this.value = undefined;
    else if (forGood) this.#layers = [{ value: undefined }];
    else
      for (const layer of this.#layers)
        if (layer.isPending) Object.assign(layer, { value: undefined, isAbandoned: true });
  }

  /** Replaces the value until the callback returns or throws, or the promise that it returns settles. */
  during<T>(value: Value | undefined, callback: () => T): T {
    const layer: Layer<Value> = { value };
    this.#layers.push(layer);
    // Async callbacks may end in any order, so each removes its own layer, not the last.
    const leave = (): unknown => (this.#layers = this.#layers.filter((other) => other !== layer));
    try {
      const result = callback();
      layer.isPending = typeof (result as Partial<PromiseLike<T>> | null | undefined)?.then === 'function';
      return layer.isPending ? (Promise.resolve(result).finally(leave) as T) : result;
    } finally {
      if (!layer.isPending) leave();
    }
  }
}
