const SIZE = 2 ** 22;
/** So that two in a row never overlap, even where the second starts the ring again. */
const LARGEST = SIZE / 3;

/** Some bytes of a ring. They are overwritten once about as many more have been taken as the ring holds. */
export interface Loan {
  bytes: Buffer;
  /** False once they are overwritten, and for so many that they had to lie elsewhere. */
  isLasting(): boolean;
}

/** Room for objects that are looked at once or twice. Fresh memory for each would leave the process twice as large. */
export class Ring {
  private memory: Buffer | undefined;
  /** How many bytes have been taken or passed over, in all. */
  private position = 0;

  take(size: number): Loan {
    if (size > LARGEST) return { bytes: Buffer.allocUnsafe(size), isLasting: () => false };
    this.memory ??= Buffer.allocUnsafeSlow(SIZE);
    const left = SIZE - (this.position % SIZE);
    if (size > left) this.position += left;
    const start = this.position;
    this.position += size;
    const bytes = this.memory.subarray(start % SIZE, (start % SIZE) + size);
    return { bytes, isLasting: () => this.position - start <= SIZE };
  }
}
