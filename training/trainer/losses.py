"""What the network is trained to lower."""
import torch
from torch import Tensor

from examples import Batch
from network import GAPS, PROBABILITIES, SCORES, Outlook

# The outer quantiles have small losses, and would otherwise be learnt last.
EMPHASIS = torch.tensor([2, 1.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1.5, 2])
# The push on a quantile below the floor fades with its depth, which keeps the quantiles near the floor.
FLOOR_SOFTNESS = 3


def quantile_loss(outlook: Outlook, batch: Batch) -> Tensor:
    """The pinball loss. Quantiles below the floor count as on it, so a zero can have a chance of its own."""
    truth = batch.truth[..., None]
    errors = truth - outlook.quantiles
    slopes = PROBABILITIES - (errors < 0).float()
    # Below the floor a quantile is pulled up by the truths above the floor and, where the truth is on
    # it, pushed down as one just above would be. So it stays below only if the floor is that likely.
    on_floor = (batch.truth <= batch.floor + 1e-6)[..., None]
    push = (PROBABILITIES - 1) * (1 + errors.detach().abs() * FLOOR_SOFTNESS) ** -2
    slopes = torch.where(on_floor & (errors > 0), push, slopes)
    return 2 * (errors * (slopes * EMPHASIS * batch.weight[..., None])).mean()


def normal_scores(outlook: Outlook, batch: Batch) -> Tensor:
    """Where each truth fell among its quantiles. One on the floor gets a random place below there."""
    quantiles = outlook.quantiles.detach()
    truth = batch.truth[..., None]
    below = ((quantiles < truth).sum(2, keepdim=True) - 1).clamp(0, GAPS - 1)
    lower, upper = quantiles.gather(2, below), quantiles.gather(2, below + 1)
    scores = (SCORES[below] + SCORES.diff()[below] * (truth - lower) / (upper - lower + 1e-9))[..., 0]
    censored = torch.special.ndtri(torch.rand_like(scores) * torch.special.ndtr(scores))
    return torch.where(batch.truth <= batch.floor + 1e-6, censored, scores).clamp(-3, 3)


def dependence_loss(outlook: Outlook, batch: Batch) -> Tensor:
    """The negative log likelihood, under a Gaussian copula, of pairs of steps and of the sum of all."""
    scores = normal_scores(outlook, batch)
    first, second = torch.triu_indices(scores.shape[1], scores.shape[1], 1)
    # With the steps as rows, picking pairs copies whole rows, which is far quicker.
    scores, ahead = scores.T.contiguous(), batch.ahead.T.contiguous()
    fading, walking, shared = (outlook.shares[..., 1:] + 1e-6).sqrt().permute(2, 1, 0).contiguous()
    near, far = torch.minimum(ahead[first], ahead[second]), torch.maximum(ahead[first], ahead[second])

    def pair(values: Tensor) -> Tensor:
        return values.index_select(0, first) * values.index_select(0, second)

    faded = ((near - far) / outlook.fade_rows.flatten()).clamp(min=-20).exp()
    correlation = 0.99 * (pair(fading) * faded + pair(walking) * (near / far).sqrt() + pair(shared))
    rest = 1 - correlation * correlation
    squares = scores[first] ** 2 + scores[second] ** 2
    of_pairs = rest.log() + (squares - 2 * correlation * pair(scores)) / rest - squares
    # Pairs hardly notice a small error in every correlation, which makes a total's interval far too wide.
    variance = len(scores) + 2 * torch.where(far > near, correlation, 1.0).sum(0)
    of_sum = (variance / len(scores)).log() + scores.sum(0) ** 2 / variance - 1
    return 0.5 * (of_pairs * (far > near)).mean() + 0.25 * of_sum.mean()
