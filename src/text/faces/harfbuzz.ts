/**
 * The C interface of HarfBuzz, from the WebAssembly build in `harfbuzzjs`. That package's own wrapper loads
 * asynchronously and makes two objects for every glyph; layout is synchronous, and reads glyphs where they lie.
 */
import { readFileSync } from 'node:fs';
import { dependencyFile } from '../libraries.js';

type Pointer = number;
type Procedure = (...parameters: number[]) => number;

type Functions = Record<
  | '__wasm_call_ctors'
  | 'malloc'
  | 'free'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | 'hb_face_create'
  | 'hb_face_destroy'
  | 'hb_font_create'
  | 'hb_font_destroy'
  | 'hb_font_set_scale'
  | 'hb_font_set_variations'
  | 'hb_font_get_nominal_glyph'
  | 'hb_font_get_glyph_h_advance'
  | 'hb_font_get_glyph_extents'
  | 'hb_font_draw_glyph'
  | 'hb_ot_metrics_get_variation'
  | 'hb_buffer_create'
  | 'hb_buffer_clear_contents'
  | 'hb_buffer_add_utf16'
  | 'hb_buffer_set_direction'
  | 'hb_buffer_set_script'
  | 'hb_buffer_set_language'
  | 'hb_buffer_guess_segment_properties'
  | 'hb_buffer_get_length'
  | 'hb_buffer_get_glyph_infos'
  | 'hb_buffer_get_glyph_positions'
  | 'hb_language_from_string'
  | 'hb_shape'
  | 'hb_draw_funcs_create'
  | 'hb_draw_funcs_set_move_to_func'
  | 'hb_draw_funcs_set_line_to_func'
  | 'hb_draw_funcs_set_quadratic_to_func'
  | 'hb_draw_funcs_set_cubic_to_func',
  Procedure
>;

interface Exports extends Functions {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly __indirect_function_table: { grow(entries: number): number; set(index: number, entry: unknown): void };
}

/** As much of the global as is used here: its types come only with those of the DOM. */
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new <T>(module: object, imports: object) => { readonly exports: T };
};

const PAGE_SIZE = 65536;
const SPARE_PAGES = 16;
const I32 = 0x7f;
const F32 = 0x7d;

export function tagValue(tag: string): number {
  return (tag.charCodeAt(0) << 24) | (tag.charCodeAt(1) << 16) | (tag.charCodeAt(2) << 8) | tag.charCodeAt(3);
}

export class HarfBuzz {
  readonly c: Exports;
  /** Views of the memory. Any call that allocates may replace them. */
  bytes: Buffer = Buffer.alloc(0);
  words: Int32Array = new Int32Array();
  floats: Float32Array = new Float32Array();
  private scratchPointer: Pointer = 0;
  private scratchSize: number = 0;

  constructor() {
    const module = new WebAssembly.Module(readFileSync(dependencyFile('harfbuzzjs/dist/harfbuzz.wasm')));
    const abort = (): never => {
      throw new Error('HarfBuzz aborted');
    };
    const ignore = (): number => 0;
    this.c = new WebAssembly.Instance<Exports>(module, {
      wasi_snapshot_preview1: { proc_exit: abort },
      env: {
        _abort_js: abort,
        _emscripten_runtime_keepalive_clear: ignore,
        _setitimer_js: ignore,
        emscripten_resize_heap: (size: number) => this.growTo(size >>> 0),
      },
    }).exports;
    this.updateViews();
    this.c.__wasm_call_ctors();
  }

  allocate(size: number): Pointer {
    const pointer = this.c.malloc(size);
    if (pointer === 0) throw new Error('HarfBuzz is out of memory');
    return pointer;
  }

  /** Memory for the arguments of one call. */
  scratch(size: number): Pointer {
    if (size > this.scratchSize) {
      this.c.free(this.scratchPointer);
      this.scratchSize = Math.max(size, 4096);
      this.scratchPointer = this.allocate(this.scratchSize);
    }
    return this.scratchPointer;
  }

  /** A C pointer to a drawing callback, whose parameters are three pointers, `coordinates` floats and a pointer. */
  drawCallback(coordinates: number, callback: (...parameters: number[]) => void): Pointer {
    // Only a WebAssembly function can be called through a pointer, so a tiny module imports ours and exports it again.
    const parameters = [I32, I32, I32, ...new Array<number>(coordinates).fill(F32), I32];
    const section = (id: number, content: number[]): number[] => [id, content.length, ...content];
    const nameF = [1, 0x66];
    const module = new WebAssembly.Module(
      Uint8Array.from([
        ...Buffer.from('\0asm\x01\0\0\0'),
        ...section(1, [1, 0x60, parameters.length, ...parameters, 0]),
        ...section(2, [1, ...nameF, ...nameF, 0, 0]),
        ...section(7, [1, ...nameF, 0, 0]),
      ]),
    );
    const table = this.c.__indirect_function_table;
    const pointer = table.grow(1);
    table.set(pointer, new WebAssembly.Instance<{ f: unknown }>(module, { f: { f: callback } }).exports.f);
    return pointer;
  }

  private growTo(size: number): boolean {
    const { memory } = this.c;
    try {
      memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE_SIZE) + SPARE_PAGES);
    } catch {
      return false;
    }
    this.updateViews();
    return true;
  }

  private updateViews(): void {
    const { buffer } = this.c.memory;
    this.bytes = Buffer.from(buffer);
    this.words = new Int32Array(buffer);
    this.floats = new Float32Array(buffer);
  }
}

let instance: HarfBuzz | undefined;

export function harfBuzz(): HarfBuzz {
  return (instance ??= new HarfBuzz());
}
