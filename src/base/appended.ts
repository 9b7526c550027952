const SHORT_LENGTH = 4;

/**
 * The list with one more item; use it in place of the old one.
 * OPTIMIZATION: `push` reserves room for 16 more. A style sheet keeps tens of thousands of lists with an item or two.
 */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length < SHORT_LENGTH) return list.toSpliced(list.length, 0, item);
  list.push(item);
  return list;
}
