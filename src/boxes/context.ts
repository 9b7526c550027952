import type { Element } from '../dom/nodes.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { StyledDocument } from '../style/styled-document.js';
import type { BoxChild, Page } from './box.js';
import type { ImageSources } from './image-sources.js';

/** What the code for one kind of element needs from the builder of the tree. */
export interface BuildContext {
  readonly styled: StyledDocument;
  readonly page: Page;
  readonly imageSources: ImageSources;
  /** The boxes and text for an element's `::before`, children and `::after`, still without anonymous boxes. */
  contentsOf(element: Element, style: ComputedStyle): BoxChild[];
  /** Adds whatever an element generates. */
  appendElement(element: Element, into: BoxChild[]): void;
}
