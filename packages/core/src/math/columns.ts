/** The inner products of the columns with each other, row by row. Four at a time, since each sum waits on its own last step. */
export function gramOf(columns: readonly Float64Array[]): Float64Array {
  const size = columns.length;
  const gram = new Float64Array(size * size);
  const products = new Float64Array(4);
  for (let row = 0; row < size; row++) {
    for (let first = 0; first <= row; first += 4) {
      const at = (offset: number) => columns[Math.min(row, first + offset)];
      fourProducts(products, columns[row], at(0), at(1), at(2), at(3));
      for (let column = first; column <= Math.min(row, first + 3); column++) {
        gram[row * size + column] = gram[column * size + row] = products[column - first];
      }
    }
  }
  return gram;
}

function fourProducts(
  products: Float64Array,
  own: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  d: Float64Array,
): void {
  let withA = 0;
  let withB = 0;
  let withC = 0;
  let withD = 0;
  for (let row = 0; row < own.length; row++) {
    const value = own[row];
    withA += value * a[row];
    withB += value * b[row];
    withC += value * c[row];
    withD += value * d[row];
  }
  products[0] = withA;
  products[1] = withB;
  products[2] = withC;
  products[3] = withD;
}

/** Adds `factor` times `column` to `total`, in place. */
export function addMultiple(total: Float64Array, column: Float64Array, factor: number): void {
  for (let row = 0; row < total.length; row++) total[row] += factor * column[row];
}
