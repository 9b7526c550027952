/** The three channels of a colour. */
export type Triple = readonly [number, number, number];

/** Three rows of three. */
export type Matrix = readonly number[];

export function transform(m: Matrix, [x, y, z]: Triple): Triple {
  return [m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z];
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return a.map((_, index) => {
    const column = index % 3;
    const row = index - column;
    return a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
  });
}

export function invert(m: Matrix): Matrix {
  const at = (row: number, column: number): number => m[(row % 3) * 3 + (column % 3)];
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  return m.map((_, index) => cofactor(index % 3, Math.floor(index / 3)) / determinant);
}
