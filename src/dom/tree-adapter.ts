import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import type { Job } from '../base/job.js';
import { Element, HTML_NAMESPACE, Text, type Node } from './nodes.js';
import { appendChild, checkElementCount } from './tree.js';

/** The document and each template's content are nameless elements. Comments are null, and doctypes are not kept. */
export type TreeTypes = TreeAdapterTypeMap<
  Node | null,
  Element,
  Node | null,
  Element,
  Element,
  Element,
  null,
  Text,
  Element,
  never
>;

const WORDS_PER_JOIN = 1024;

/** Lets parse5 build our nodes directly. */
export class DomTreeAdapter implements TreeAdapter<TreeTypes> {
  mode: html.DOCUMENT_MODE = html.DOCUMENT_MODE.NO_QUIRKS;
  private readonly templateContents: Map<Element, Element> = new Map();
  private elementCount: number = 0;
  private growingText: Text | null = null;
  private pendingWords: string[] = [];

  constructor(private readonly job: Job) {}

  createDocument(): Element {
    return new Element('', HTML_NAMESPACE, []);
  }

  createDocumentFragment(): Element {
    return this.createDocument();
  }

  createElement(tagName: string, namespace: html.NS, attributes: Token.Attribute[]): Element {
    checkElementCount(++this.elementCount, this.job);
    return new Element(tagName, namespace, attributes);
  }

  createCommentNode(): null {
    return null;
  }

  createTextNode(data: string): Text {
    return new Text(data);
  }

  appendChild(parent: Element, node: Node | null): void {
    if (node) appendChild(parent, node);
  }

  insertBefore(parent: Element, node: Node | null, reference: Node | null): void {
    if (!node || !reference) return;
    parent.children.splice(parent.children.lastIndexOf(reference), 0, node);
    node.parent = parent;
  }

  insertText(parent: Element, data: string): void {
    const last = parent.children.at(-1);
    if (last?.kind === 'text') this.extend(last, data);
    else appendChild(parent, new Text(data));
  }

  insertTextBefore(parent: Element, data: string, reference: Node | null): void {
    const previous = reference && parent.children[parent.children.lastIndexOf(reference) - 1];
    if (previous?.kind === 'text') this.extend(previous, data);
    else this.insertBefore(parent, new Text(data), reference);
  }

  /** parse5 gives text a word at a time, and a string that is added to so often takes ten times the memory. */
  private extend(text: Text, data: string): void {
    if (text !== this.growingText || this.pendingWords.length === WORDS_PER_JOIN) this.flushText();
    this.growingText = text;
    this.pendingWords.push(data);
  }

  /** Completes the last text node. Call it when parsing ends. */
  flushText(): void {
    this.job.deadline.tick();
    if (this.growingText) this.growingText.data += this.pendingWords.join('');
    this.pendingWords = [];
  }

  detachNode(node: Node | null): void {
    if (!node?.parent) return;
    node.parent.children.splice(node.parent.children.lastIndexOf(node), 1);
    node.parent = null;
  }

  adoptAttributes(recipient: Element, attributes: Token.Attribute[]): void {
    for (const attribute of attributes) {
      this.job.deadline.tick();
      if (recipient.attribute(attribute.name) === null) recipient.attributes.push(attribute);
    }
  }

  setTemplateContent(template: Element, content: Element): void {
    this.templateContents.set(template, content);
  }

  getTemplateContent(template: Element): Element {
    return this.templateContents.get(template) ?? template;
  }

  setDocumentMode(_document: Element, mode: html.DOCUMENT_MODE): void {
    this.mode = mode;
  }

  getDocumentMode(): html.DOCUMENT_MODE {
    return this.mode;
  }

  getFirstChild(parent: Element): Node | null {
    return parent.children[0] ?? null;
  }

  getChildNodes(parent: Element): Node[] {
    return parent.children;
  }

  getParentNode(node: Node | null): Element | null {
    return node?.parent ?? null;
  }

  getAttrList(element: Element): Token.Attribute[] {
    return element.attributes;
  }

  getTagName(element: Element): string {
    return element.localName;
  }

  getNamespaceURI(element: Element): html.NS {
    // Every element here was made by createElement, from one of these namespaces.
    return element.namespace as html.NS;
  }

  getTextNodeContent(text: Text): string {
    return text.data;
  }

  isElementNode(node: Node | null): node is Element {
    return node?.kind === 'element';
  }

  isTextNode(node: Node | null): node is Text {
    return node?.kind === 'text';
  }

  isCommentNode(node: Node | null): node is null {
    return node === null;
  }

  // What follows serves locations, comments and doctypes, none of which is kept.

  setNodeSourceCodeLocation(): void {}

  getNodeSourceCodeLocation(): null {
    return null;
  }

  updateNodeSourceCodeLocation(): void {}

  setDocumentType(): void {}

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a type guard must name its parameter
  isDocumentTypeNode(node: Node | null): node is never {
    return false;
  }

  readonly getCommentNodeContent = (): string => '';
  readonly getDocumentTypeNodeName = (): string => '';
  readonly getDocumentTypeNodePublicId = (): string => '';
  readonly getDocumentTypeNodeSystemId = (): string => '';
}
