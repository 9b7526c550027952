import type { LayerName } from '../../css/rules/style-sheet.js';

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export class Layer {
  private readonly sublayers: Layer[] = [];
  private readonly byName: Map<string, Layer> = new Map();

  constructor(public level: number) {}

  /** The layer of that name inside this one, which is appended if it is new or anonymous. */
  declare(name: LayerName): Layer {
    if (name.length === 0) return this.append();
    return name.reduce((outer: Layer, part) => {
      const layer = outer.byName.get(part) ?? outer.append();
      outer.byName.set(part, layer);
      return layer;
    }, this);
  }

  /** Numbers the layers from this one's level up, each after its sublayers. A dotted name can be too long to recurse. */
  assignLevels(): void {
    const descending: Layer[] = [];
    const stack: Layer[] = [this];
    for (let layer = stack.pop(); layer; layer = stack.pop()) {
      descending.push(layer);
      for (const sublayer of layer.sublayers) stack.push(sublayer);
    }
    const first = this.level;
    descending.reverse().forEach((layer, index) => (layer.level = first + index));
  }

  private append(): Layer {
    const layer = new Layer(this.level);
    this.sublayers.push(layer);
    return layer;
  }
}
