// The part of gifenc that is used. It ships no types of its own.

declare module "gifenc" {
  type Palette = number[][];

  const gifenc: {
    quantize(pixels: Uint8Array, colours: number): Palette;
    applyPalette(pixels: Uint8Array, palette: Palette): Uint8Array;
    GIFEncoder(): {
      writeFrame(
        indices: Uint8Array,
        width: number,
        height: number,
        options: { palette?: Palette; delay: number; transparent: boolean; transparentIndex: number; dispose: number },
      ): void;
      finish(): void;
      bytes(): Uint8Array;
    };
  };
  export default gifenc;
}
