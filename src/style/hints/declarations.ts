/** Turns an attribute's value into CSS declarations, each ending in a semicolon; the empty string if it means nothing. */
export type AttributeMapping = (value: string) => string;

/** The mappings of one kind of element, by attribute name. */
export type AttributeMappings = Readonly<Partial<Record<string, AttributeMapping>>>;

export function declare(property: string, value: string | null | undefined): string {
  return value === null || value === undefined ? '' : `${property}:${value};`;
}

/** Sets each of `properties` to what `parse` makes of the attribute. */
export function mapsTo(parse: (value: string) => string | null, ...properties: string[]): AttributeMapping {
  return (value) => {
    const parsed = parse(value);
    return properties.map((property) => declare(property, parsed)).join('');
  };
}

/** Picks declarations by the attribute's value, whatever its case. */
export function byKeyword(declarations: Readonly<Record<string, string>>, otherwise: string = ''): AttributeMapping {
  return (value) => {
    const keyword = value.toLowerCase();
    return Object.hasOwn(declarations, keyword) ? declarations[keyword] : otherwise;
  };
}

const INNERMOST_GROUP = /"[^"\n\r\f]*"|'[^'\n\r\f]*'|\([^()"']*\)/g;
const MAX_GROUP_DEPTH = 8;

/** An attribute that holds a CSS value, unless it could reach beyond its own declaration. */
export function cssValue(text: string): string | null {
  if (/[\\;{}[\]!]|\/\*/.test(text)) return null;
  let rest = text;
  for (let depth = 0; depth < MAX_GROUP_DEPTH && /["'()]/.test(rest); depth++) rest = rest.replace(INNERMOST_GROUP, '');
  return /["'()]/.test(rest) ? null : text;
}

export function cssUrl(text: string): string | null {
  const url = text.trim().replace(/[\t\n\f\r]/g, '');
  return url === '' ? null : `url("${url.replace(/["\\]/g, '\\$&')}")`;
}
