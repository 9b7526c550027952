import { escapeMarkup } from '../resources/escape.js';

/** Markup that `html` made. It can be rendered, or put into another template without being escaped again. */
export class Markup extends String {
  declare private readonly isMarkup: true;
}

/** Where in the markup a value lands. */
type Place = 'text' | 'comment' | 'tag' | '"' | "'" | 'style';

/**
 * A tagged template that escapes the values put into it. Arrays are joined; `null`, `undefined` and `false` give
 * nothing; the results of `html` and `html.raw` go in as they are.
 */
export function html(strings: TemplateStringsArray, ...values: readonly unknown[]): Markup {
  const scanner = new PlaceScanner();
  let markup = strings[0];
  values.forEach((value, index) => {
    const [before, after] = [strings[index], strings[index + 1]];
    const place = scanner.advance(before);
    const text = serialize(value, place);
    // An empty value without quotes would take the next attribute as its own.
    const needsQuotes = place === 'tag' && text === '' && /=\s*$/.test(before) && /^\s/.test(after);
    markup += (needsQuotes ? '""' : text) + after;
  });
  return new Markup(markup);
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the way to declare a documented property of a function
export namespace html {
  /** Marks markup or CSS that you trust, so that it is not escaped. */
  export function raw(markup: string): Markup {
    return new Markup(markup);
  }
}

function serialize(value: unknown, place: Place): string {
  if (value instanceof Markup) return value.toString();
  if (Array.isArray(value)) return value.map((item) => serialize(item, place)).join('');
  if (value === null || value === undefined || value === false) return '';
  const text = String(value);
  // Character references mean nothing in a style sheet, so there a value is kept from ending its string or declaration.
  if (place === 'style') return text.replace(/[<>{};"'\\*\n\r\f]/g, (character) => `\\${hex(character)} `);
  if (place === 'tag') return escapeMarkup(text).replace(/[\s=`/]/g, (character) => `&#x${hex(character)};`);
  return escapeMarkup(text);
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16);
}

/** Follows the fixed parts of a template, as far as it takes to tell the places apart. */
class PlaceScanner {
  private place: Place = 'text';
  private isStyleTag: boolean = false;

  advance(markup: string): Place {
    for (const [token] of markup.toLowerCase().matchAll(/<!--|-->|<\/?[a-z][^\s/>]*|[>"']/g)) {
      this.place = this.placeAfter(token);
    }
    return this.place;
  }

  private placeAfter(token: string): Place {
    switch (this.place) {
      case 'comment':
        return token === '-->' ? 'text' : 'comment';
      case '"':
      case "'":
        return token.includes(this.place) ? 'tag' : this.place;
      case 'tag':
        if (token === '"' || token === "'") return token;
        return token.endsWith('>') ? (this.isStyleTag ? 'style' : 'text') : 'tag';
      default:
        if (this.place === 'style' ? token !== '</style' : !token.startsWith('<')) return this.place;
        this.isStyleTag = token === '<style';
        return token === '<!--' ? 'comment' : 'tag';
    }
  }
}
