/** Welford's method, on distances from the first value, so that large values leave the mean its precision. */
export class Moments {
  count = 0;
  /** The sum of the squared distances from the mean. */
  squares = 0;
  private origin = 0;
  /** Measured from `origin`. */
  private mean = 0;

  /** Returns how far the value lies above the mean of those before it. */
  include(value: number): number {
    if (this.count === 0) this.origin = value;
    this.count++;
    const shifted = value - this.origin;
    const distance = shifted - this.mean;
    this.mean += distance / this.count;
    this.squares += distance * (shifted - this.mean);
    return distance;
  }

  /** Returns how far the mean of `later` lies above the mean of the values before it. */
  merge(later: Moments): number {
    if (later.count === 0) return 0;
    if (this.count === 0) this.origin = later.origin;
    const distance = later.origin - this.origin + (later.mean - this.mean);
    const laterShare = later.count / (this.count + later.count);
    this.squares += later.squares + this.count * laterShare * distance * distance;
    this.mean += distance * laterShare;
    this.count += later.count;
    return distance;
  }

  /** Divides a sum over the values by their degrees of freedom, of which a sample has one fewer. */
  perDegree(total: number, isPopulation: boolean): number | undefined {
    const degrees = isPopulation ? this.count : this.count - 1;
    return degrees > 0 ? total / degrees : undefined;
  }
}
