"""Reads the examples that src/write-examples.ts wrote."""
import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor


@dataclass(frozen=True)
class Shape:
    """How many inputs of each kind an example has, and by what they were multiplied."""

    series: int
    offers: int
    context: int
    steps: int
    precision: int


@dataclass(frozen=True)
class Batch:
    """`series` is examples × inputs. The rest are examples × steps, and then inputs if they have any."""

    series: Tensor
    offers: Tensor
    context: Tensor
    ahead: Tensor
    truth: Tensor
    floor: Tensor
    weight: Tensor


class Examples:
    def __init__(self, folder: Path) -> None:
        self.shape = shape = Shape(**json.loads((folder / "shape.json").read_text()))
        width = shape.series + shape.steps * (shape.offers + shape.context)
        self.inputs = np.memmap(folder / "inputs.i16", np.int16, "r").reshape(-1, width)
        self.labels = np.memmap(folder / "labels.f32", np.float32, "r").reshape(-1, shape.steps, 4)

    def __len__(self) -> int:
        return len(self.labels)

    def batch(self, rows: np.ndarray, dtype: torch.dtype = torch.float32) -> Batch:
        shape = self.shape
        inputs = torch.from_numpy(self.inputs[rows]).to(dtype).mul_(1 / shape.precision)
        steps = inputs[:, shape.series:].reshape(len(rows), shape.steps, -1)
        offers, context = steps.split([shape.offers, shape.context], 2)
        labels = torch.from_numpy(self.labels[rows]).unbind(2)
        return Batch(inputs[:, :shape.series], offers, context, *labels)
