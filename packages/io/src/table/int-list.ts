/** A growing list of whole numbers from 0, in the narrowest typed array that holds them. */
export class IntList {
  length = 0;
  /** Longer than the list. It is replaced as the list grows. */
  items: Uint8Array | Uint16Array | Uint32Array = new Uint8Array(16);
  #largest = 0xff;

  push(value: number): void {
    if (value > this.#largest || this.length === this.items.length) this.#grow(value);
    this.items[this.length++] = value;
  }

  #grow(value: number): void {
    const { items, length } = this;
    const size = length === items.length ? 2 * length : items.length;
    if (value > this.#largest) this.#largest = value > 0xffff ? 0xffffffff : 0xffff;
    const Items = this.#largest > 0xffff ? Uint32Array : this.#largest > 0xff ? Uint16Array : Uint8Array;
    this.items = new Items(size);
    this.items.set(items.subarray(0, length));
  }
}
