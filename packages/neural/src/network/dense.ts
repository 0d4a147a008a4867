import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import { KERNEL_HEX } from "../kernel.generated";
import { type LayerName, type PackedLayers, sizeOf, unpack } from "./layers";

export interface Kernel {
  memory: KernelMemory;
  /** Takes byte offsets. */
  accumulate(
    weights: number,
    inputs: number,
    count: number,
    totals: number,
    width: number,
    floor: number,
    listed: number,
  ): void;
}

export const loadKernel = /* @__PURE__ */ lazyKernel<Kernel>(KERNEL_HEX);

/** One layer. It gives its outputs in an array that its next run overwrites. */
export interface Dense {
  inputs: Float32Array;
  /** Reads `inputs`. */
  run(): Float32Array;
  /** Reads the positive parts of another layer's outputs. */
  runAfter(outputs: Float32Array): Float32Array;
}

/** Unpacks the layers into the kernel's memory or, without a kernel, into an array. */
export function createLayers(packed: PackedLayers, kernel?: Kernel): Record<LayerName, Dense> {
  const sizes = Object.values(packed).map(sizeOf);
  const listedFloats = 32 * Math.ceil(Math.max(...sizes.map(({ count }) => count)) / 16);
  const floats = sizes.reduce(
    (total, { count, width }) => total + (count + 1) * width + 16 * Math.ceil(count / 16),
    listedFloats,
  );
  const memory = new Float32Array(
    kernel ? reserveDoubles(kernel.memory, floats / 2).buffer : new ArrayBuffer(4 * floats),
  );
  let used = 0;
  function take(length: number): Float32Array {
    const part = memory.subarray(used, used + length);
    used += 16 * Math.ceil(length / 16);
    return part;
  }
  const listed = take(listedFloats).byteOffset;
  const layers = Object.entries(packed).map(([name, layer]) => {
    const { count, width } = sizeOf(layer);
    const [weights, inputs, totals] = [count * width, count, width].map(take);
    const biases = Float32Array.from(layer.biases);
    unpack(layer, weights);
    function runOn(values: Float32Array, floor: number): Float32Array {
      totals.set(biases);
      if (kernel)
        kernel.accumulate(
          weights.byteOffset,
          values.byteOffset,
          count,
          totals.byteOffset,
          width,
          floor,
          listed,
        );
      else accumulate(weights, values.subarray(0, count), totals, floor);
      return totals;
    }
    const dense: Dense = {
      inputs,
      run: () => runOn(inputs, -Infinity),
      runAfter: (outputs) => runOn(outputs, 0),
    };
    return [name, dense];
  });
  return Object.fromEntries(layers);
}

/** The plain twin of assembly/index.ts. It rounds where that does, so the two agree bit for bit. */
function accumulate(weights: Float32Array, inputs: Float32Array, totals: Float32Array, floor: number): void {
  const width = totals.length;
  for (let index = 0; index < inputs.length; index++) {
    const input = inputs[index];
    if (!(input > floor)) continue;
    for (let output = 0; output < width; output++)
      totals[output] += Math.fround(input * weights[index * width + output]);
  }
}
