import { clamp } from '../../base/geometry.js';

const MAX_VALUE = 2 ** 31 - 1;

interface Counter {
  value: number;
  /** The depth in the tree of the element that made it. */
  readonly depth: number;
  readonly reversed: boolean;
}

/** The counters in scope during a walk of the tree. https://drafts.csswg.org/css-lists-3/#auto-numbering */
export class Counters {
  private readonly stacks: Map<string, Counter[]> = new Map();
  /** The stack of each counter in scope, oldest counter first. */
  private readonly created: Counter[][] = [];
  /** The depths of the open elements that have style containment. */
  private readonly boundaries: number[] = [];
  /** For each open element, how many counters were in scope before it. */
  private readonly inherited: number[] = [];
  private depth: number = 0;

  enter(): void {
    this.inherited.push(this.created.length);
    this.depth++;
  }

  /** From here to the end of the current element, no counter from outside it can be changed. */
  contain(): void {
    this.boundaries.push(this.depth);
  }

  /** https://drafts.csswg.org/css-lists-3/#inheriting-counters */
  leave(): void {
    if (this.boundaries.at(-1) === this.depth) this.boundaries.pop();
    const { created, depth } = this;
    // The counters of the children end here.
    while ((created.at(-1)?.at(-1)?.depth ?? 0) > depth) created.pop()?.pop();
    // The element's own go on to its siblings, unless their parent has one of the same name to hand them.
    const firstOwn = this.inherited.pop() ?? 0;
    for (let index = created.length - 1; index >= firstOwn && created[index].at(-1)?.depth === depth; index--) {
      const outer = created[index].at(-2);
      if (outer !== undefined && this.isWritable(outer)) created.splice(index, 1)[0].pop();
    }
    this.depth--;
  }

  /** https://drafts.csswg.org/css-lists-3/#instantiate-counter */
  reset(name: string, value: number, reversed: boolean = false): Counter {
    const stack = this.stacks.get(name) ?? [];
    this.stacks.set(name, stack);
    if (stack.at(-1)?.depth === this.depth) stack.pop();
    else this.created.push(stack);
    const counter = { value, depth: this.depth, reversed };
    stack.push(counter);
    return counter;
  }

  increment(name: string, by: number): void {
    const counter = this.writable(name);
    counter.value = clamp(counter.value + by, -MAX_VALUE - 1, MAX_VALUE);
  }

  set(name: string, value: number): void {
    this.writable(name).value = value;
  }

  isReversed(name: string): boolean {
    return this.stacks.get(name)?.at(-1)?.reversed ?? false;
  }

  valueOf(name: string): number {
    return this.stacks.get(name)?.at(-1)?.value ?? 0;
  }

  /** Outermost first. */
  valuesOf(name: string): number[] {
    const stack = this.stacks.get(name);
    return stack?.length ? stack.map((counter) => counter.value) : [0];
  }

  private isWritable(counter: Counter): boolean {
    return counter.depth > (this.boundaries.at(-1) ?? 0);
  }

  private writable(name: string): Counter {
    const counter = this.stacks.get(name)?.at(-1);
    return counter !== undefined && this.isWritable(counter) ? counter : this.reset(name, 0);
  }
}
