/** Adjoining margins that have yet to collapse into one. https://drafts.csswg.org/css2/#collapsing-margins */
export class MarginStrut {
  static readonly EMPTY: MarginStrut = new MarginStrut(0, 0, 0, false);

  private constructor(
    private readonly positive: number,
    private readonly negative: number,
    /** From the user-agent sheet's margins that quirks mode drops at the edges of the body and of cells. */
    private readonly quirky: number,
    private readonly dropsQuirky: boolean,
  ) {}

  get size(): number {
    return Math.max(this.positive, this.quirky) + this.negative;
  }

  get sizeWithoutQuirky(): number {
    return this.positive + this.negative;
  }

  with(margin: number, isQuirky: boolean): MarginStrut {
    const { positive, negative, quirky, dropsQuirky } = this;
    if (margin === 0 || (isQuirky && dropsQuirky)) return this;
    if (margin < 0) return new MarginStrut(positive, Math.min(negative, margin), quirky, dropsQuirky);
    if (isQuirky) return new MarginStrut(positive, negative, Math.max(quirky, margin), dropsQuirky);
    return new MarginStrut(Math.max(positive, margin), negative, quirky, dropsQuirky);
  }

  /** https://html.spec.whatwg.org/multipage/rendering.html#margin-collapsing-quirks */
  droppingQuirky(): MarginStrut {
    return new MarginStrut(this.positive, this.negative, this.quirky, true);
  }
}
