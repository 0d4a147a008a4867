"""Keller Jordan's Muon: momentum, with each matrix's update made nearly orthogonal."""
import torch
from torch import Tensor

MOMENTUM = 0.95
# The coefficients of the quintic Newton–Schulz iteration.
LINEAR, CUBIC, QUINTIC = 3.4445, -4.7750, 2.0315


def orthogonalize(matrix: Tensor) -> Tensor:
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalize(matrix.T).T
    result = (matrix / (matrix.norm() + 1e-12)).bfloat16()
    for _ in range(5):
        gram = result @ result.T
        result = torch.addmm(result, torch.addmm(gram, gram, gram, beta=CUBIC, alpha=QUINTIC), result, beta=LINEAR)
    return result.float()


class Muon:
    def __init__(self, matrices: list[Tensor], decay: float) -> None:
        self.matrices = matrices
        self.decay = decay
        self.velocities = [torch.zeros_like(matrix) for matrix in matrices]

    def step(self, rate: float) -> None:
        with torch.no_grad():
            for matrix, velocity in zip(self.matrices, self.velocities):
                assert matrix.grad is not None
                velocity.mul_(MOMENTUM).add_(matrix.grad)
                update = orthogonalize(matrix.grad.add(velocity, alpha=MOMENTUM))
                # This scale gives an update the size of Adam's, so that one rate serves both.
                matrix.mul_(1 - rate * self.decay).sub_(update, alpha=rate * 0.2 * max(matrix.shape) ** 0.5)
