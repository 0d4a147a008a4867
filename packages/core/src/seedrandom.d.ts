declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): { int32(): number };
}

declare module "seedrandom/lib/xor128.js" {
  type State = Record<"x" | "y" | "z" | "w", number>;
  export default function xor128(seed: number, options: { state: State }): () => number;
}
