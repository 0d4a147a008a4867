"""Writes the weights for the package, and what they give on a few examples for its tests."""
import hashlib
import json
from pathlib import Path

import torch
from torch import nn

from examples import Batch
from network import Network
from packing import encode, shares_of

# A weight is one of 63 levels: from -31 to 31 times its output's scale.
LEVELS = 31


def quantize(layer: nn.Linear, inputs: torch.Tensor) -> dict[str, object]:
    """
    Rounds the layer in place, and describes it as packages/neural/src/network/layers.ts reads it. Each
    input's rounding error is made up for by the weights of the later ones, as far as `inputs` allow.
    """
    weights = layer.weight.detach().double().clone()
    scales = torch.tensor([float(f"{size / LEVELS:.2e}") for size in weights.abs().amax(1)], dtype=torch.float64)
    moments = inputs.double().T @ inputs.double() / len(inputs)
    moments += 0.01 * moments.diagonal().mean() * torch.eye(len(moments))
    spread = torch.linalg.cholesky(torch.linalg.inv(moments)).T
    codes = torch.zeros_like(weights)
    for column in range(weights.shape[1]):
        codes[:, column] = (weights[:, column] / scales).round().clamp(-LEVELS, LEVELS)
        error = (weights[:, column] - codes[:, column] * scales) / spread[column, column]
        weights[:, column:] -= error[:, None] * spread[column, column:]
    biases = [round(bias, 3) for bias in layer.bias.tolist()]
    layer.weight.data = (codes * scales[:, None]).float()
    layer.bias.data = torch.tensor(biases)
    levels = [int(code) + LEVELS for code in codes.flatten().tolist()]
    shares = shares_of(levels, 2 * LEVELS + 1)
    return {"inputs": weights.shape[1], "scales": scales.tolist(), "biases": biases, "shares": shares,
            "digits": encode(levels, shares)}


def export(network: Network, batch: Batch, package: Path) -> None:
    seen: dict[nn.Module, torch.Tensor] = {}
    layers = {name: layer for name, layer in network.named_children() if isinstance(layer, nn.Linear)}
    for layer in layers.values():
        layer.register_forward_pre_hook(lambda own, inputs: seen.update({own: inputs[0].flatten(0, -2)}))
    with torch.no_grad():
        network(batch.series, batch.offers, batch.context)
        described = json.dumps({name: quantize(layer, seen[layer]) for name, layer in layers.items()},
                               separators=(",", ":"))
        few = [inputs[:4] for inputs in (batch.series, batch.offers[:, :2], batch.context[:, :2])]
        outlook = network(*few)

    name = hashlib.sha256(described.encode()).hexdigest()[:8]
    (package / "src" / "network" / "weights.ts").write_text(
        "// Written by `npm run train`.\n"
        'import type { PackedLayers } from "./layers";\n\n'
        f'export const WEIGHTS_NAME: string = "{name}";\n'
        f"export const WEIGHTS: PackedLayers = {described};\n"
    )
    tensors = dict(zip(("series", "offers", "context"), few), **vars(outlook))
    fixture = {"weights": name, **{key: tensor.tolist() for key, tensor in tensors.items()}}
    (package / "test" / "fixtures" / "trainer.json").write_text(json.dumps(fixture) + "\n")
