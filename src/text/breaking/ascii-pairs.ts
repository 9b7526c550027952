/** Chromium: between two printable ASCII characters, lines break by these rules and not by UAX #14. */

const OPENING = '(<[{';
/** An opening bracket stays with what comes before it if that is a letter, a digit or one of these. */
const KEEPS_OPENING = /[\w$'(/<@[^`{]/;
const NOT_AFTER_HYPHEN = '!$),./:;?]}';
const NOT_AFTER_QUESTION_MARK = '!"\'),./:;?]}';

function allowsBreak(before: string, after: string): boolean {
  if (before === '-') return !NOT_AFTER_HYPHEN.includes(after);
  if (before === '?') return !NOT_AFTER_QUESTION_MARK.includes(after);
  return OPENING.includes(after) && !KEEPS_OPENING.test(before);
}

const UNKNOWN = 0;
const BREAK = 1;
const NO_BREAK = 2;
const answers = new Uint8Array(128 * 128);

function isAlphanumeric(unit: number): boolean {
  return (unit >= 0x30 && unit <= 0x39) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
}

/** Whether a line may break at `offset`, which has an ASCII character other than white space on each side. */
export function breaksBetweenAscii(text: string, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  const after = text.charCodeAt(offset);
  // A hyphen before a digit is a minus sign, unless it joins two parts as in "ABC-123".
  if (before === 0x2d && after >= 0x30 && after <= 0x39) return isAlphanumeric(text.charCodeAt(offset - 2));
  const pair = (before << 7) | after;
  if (answers[pair] === UNKNOWN)
    answers[pair] = before > 0x20 && after > 0x20 && allowsBreak(text[offset - 1], text[offset]) ? BREAK : NO_BREAK;
  return answers[pair] === BREAK;
}
