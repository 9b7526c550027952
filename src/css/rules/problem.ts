/** Something in a style sheet that does not apply as written. It becomes a diagnostic once its file is known. */
export interface Problem {
  readonly code: 'invalid-css' | 'unsupported-css' | 'limit';
  readonly message: string;
}

const EXCERPT_LENGTH: number = 80;

/** A prefix of another browser, or of Outlook. Sheets use these on purpose, knowing that Chromium drops them. */
const FOREIGN_PREFIX: RegExp = /(?:^|[^\w])(?:-(?:moz|ms|o|khtml|apple)|mso)-/i;

export function isForOtherBrowsers(text: string): boolean {
  return FOREIGN_PREFIX.test(text);
}

/** CSS text as a message quotes it: short, on one line, and without control characters. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 4 * EXCERPT_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return `"${line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH)}…` : line}"`;
}

export function invalid(text: string, reason: string): Problem {
  return { code: 'invalid-css', message: `Invalid CSS, dropped: ${excerpt(text)}. ${sentence(reason)}` };
}

export function unsupported(text: string, reason: string): Problem {
  return {
    code: 'unsupported-css',
    message: `Valid CSS that Platen does not draw: ${excerpt(text)}. ${sentence(reason)}`,
  };
}

export function tooDeep(text: string): Problem {
  return { code: 'limit', message: `Dropped ${excerpt(text)}: it is nested deeper than limits.cssNesting allows.` };
}

function sentence(reason: string): string {
  return reason.endsWith('.') ? reason : `${reason}.`;
}
