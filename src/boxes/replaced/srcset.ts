/** One image of a `srcset`, with its width or its density. */
export interface ImageCandidate {
  readonly url: string;
  readonly value: number;
  readonly unit: 'w' | 'x';
}

/** A URL may hold commas, but does not end with one. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;
const DESCRIPTORS = /^(?:([1-9]\d*)w(?:\s+\d+h)?|((?:\d+|\d*\.\d+)(?:e[-+]?\d+)?)x|)$/;

/** https://html.spec.whatwg.org/multipage/images.html#parse-a-srcset-attribute */
export function parseSrcset(text: string): ImageCandidate[] {
  return [...text.matchAll(CANDIDATE)].flatMap(([, url, descriptors]): ImageCandidate[] => {
    const match = DESCRIPTORS.exec(descriptors.trim());
    if (match === null) return [];
    return [match[1] ? { url, value: Number(match[1]), unit: 'w' } : { url, value: Number(match[2] ?? 1), unit: 'x' }];
  });
}
