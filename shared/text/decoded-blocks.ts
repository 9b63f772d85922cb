/**
 * The latest few stored blocks that were decoded, so that a large file costs little more than its bytes. They are in a
 * ring, since the tables that a busy Map casts off would keep every block alive until the next full collection.
 */
export class DecodedBlocks<Stored, Decoded> {
  private readonly stored: Stored[] = [];
  private readonly decoded: Decoded[] = [];
  private latest = 0;
  private added = 0;

  constructor(private readonly limit: number) {}

  get(stored: Stored): Decoded | undefined {
    if (this.stored[this.latest] !== stored) {
      const slot = this.stored.indexOf(stored);
      if (slot < 0) return undefined;
      this.latest = slot;
    }
    return this.decoded[this.latest];
  }

  add(stored: Stored, decoded: Decoded): Decoded {
    this.latest = this.added++ % this.limit;
    this.stored[this.latest] = stored;
    return (this.decoded[this.latest] = decoded);
  }
}
