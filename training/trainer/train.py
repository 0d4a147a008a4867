"""Trains the network on a folder of examples, and writes its weights into the package."""
import argparse
import time
from pathlib import Path

import numpy as np
import torch

from examples import Batch, Examples
from export import export
from losses import dependence_loss, quantile_loss
from muon import Muon
from network import Network

BATCH = 2048
PIECES = 8
HELD_OUT = 8192
RATE = 0.004
DECAY = 0.1
DEPENDENCE_WEIGHT = 0.12


def rate_at(step: int, steps: int) -> float:
    """A short warm-up, a plateau, and a fall to almost nothing over the last 70% of the steps."""
    return RATE * min(1, (step + 1) / 100) * min(1, (1 - step / steps) / 0.7 + 0.005)


def report(label: str, network: Network, batch: Batch) -> None:
    with torch.no_grad():
        outlook = network(batch.series, batch.offers, batch.context)
        quantiles = torch.maximum(outlook.quantiles, batch.floor[..., None])
        inside = (batch.truth >= quantiles[..., 2]) & (batch.truth <= quantiles[..., -3])
        error = ((batch.truth - quantiles[..., 6]).abs().clamp(max=10) * batch.weight).mean()
        print(f"{label}: median's error {error:.4f}, 80% covers {inside.float().mean():.3f}, "
              f"dependence {dependence_loss(outlook, batch):.4f}", flush=True)


def loss_of(network: Network, batch: Batch) -> torch.Tensor:
    with torch.autocast("cpu", torch.bfloat16):
        outlook = network(batch.series, batch.offers, batch.context)
    return quantile_loss(outlook, batch) + DEPENDENCE_WEIGHT * dependence_loss(outlook, batch)


def train(network: Network, examples: Examples, steps: int, seed: int, checkpoint: Path) -> None:
    """Goes on from the checkpoint if there is one."""
    hidden = [layer.weight for layer in network.children() if layer is not network.step_out]
    others = [value for value in network.parameters() if all(value is not matrix for matrix in hidden)]
    muon = Muon(hidden, DECAY)
    adam = torch.optim.AdamW(others, RATE, betas=(0.9, 0.98), weight_decay=0.02, fused=True)
    done = 0
    if checkpoint.exists():
        done, weights, muon.velocities, moments = torch.load(checkpoint)
        network.load_state_dict(weights)
        adam.load_state_dict(moments)
    random = np.random.default_rng([seed, done])
    held_out = examples.batch(np.arange(HELD_OUT))
    order = np.empty(0, np.int64)
    for step in range(done, steps):
        if len(order) < BATCH:
            order = HELD_OUT + random.permutation(len(examples) - HELD_OUT)
        rows, order = order[:BATCH], order[BATCH:]
        network.zero_grad()
        # Small pieces stay in the processor's cache.
        for piece in np.split(rows, PIECES):
            loss_of(network, examples.batch(piece, torch.bfloat16)).backward()
        if torch.isfinite(torch.nn.utils.clip_grad_norm_(network.parameters(), 0.5 * PIECES)):
            adam.param_groups[0]["lr"] = rate_at(step, steps) / 2
            adam.step()
            muon.step(rate_at(step, steps))
        if (step + 1) % max(1, steps // 20) == 0:
            report(f"step {step + 1}, {time.process_time():.0f} s", network, held_out)
            torch.save((step + 1, network.state_dict(), muon.velocities, adam.state_dict()), checkpoint)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path)
    parser.add_argument("package", type=Path)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--steps", type=int, required=True)
    arguments = parser.parse_args()

    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    examples = Examples(arguments.examples)
    network = Network(examples.shape)
    train(network, examples, arguments.steps, arguments.seed, arguments.examples / "checkpoint.pt")
    held_out = examples.batch(np.arange(HELD_OUT))
    export(network, held_out, arguments.package)
    report("rounded", network, held_out)


if __name__ == "__main__":
    main()
