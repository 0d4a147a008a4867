"""The network. packages/neural/src/network/forward.ts is its twin."""
from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn.functional import relu

from examples import Shape

PROBABILITIES = torch.tensor([0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99])
SCORES = torch.special.ndtri(PROBABILITIES)
GAPS = len(PROBABILITIES) - 1
# The errors' parts: fresh at each step, fading, a random walk, and one that all steps share.
PARTS = 4
SERIES_WIDTH = 240
STEP_WIDTH = 128
OFFER_SCALE = 0.125


@dataclass(frozen=True)
class Outlook:
    """For each step, the quantiles in units from the baseline and the parts' shares of the variance."""

    quantiles: Tensor
    shares: Tensor
    fade_rows: Tensor


class Network(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.series_in = nn.Linear(shape.series, SERIES_WIDTH)
        self.series_1 = nn.Linear(SERIES_WIDTH, SERIES_WIDTH)
        self.series_2 = nn.Linear(SERIES_WIDTH, SERIES_WIDTH)
        self.series_out = nn.Linear(SERIES_WIDTH, 2 * STEP_WIDTH + 1)
        self.step_in = nn.Linear(shape.offers + shape.context, STEP_WIDTH)
        self.step_1 = nn.Linear(STEP_WIDTH, STEP_WIDTH)
        self.step_2 = nn.Linear(STEP_WIDTH, STEP_WIDTH)
        self.step_out = nn.Linear(STEP_WIDTH, shape.offers + 2 + GAPS + PARTS)
        with torch.no_grad():
            self.step_out.weight.mul_(0.05)
            self.step_out.bias.zero_()

    def forward(self, series: Tensor, offers: Tensor, context: Tensor) -> Outlook:
        """The inputs and layers may be in bfloat16. The quantiles are always put together in full precision."""
        summary = self.series_in(series)
        summary = summary + self.series_1(relu(summary))
        summary = summary + self.series_2(relu(summary))
        shift, gain, fade = self.series_out(relu(summary))[:, None].split([STEP_WIDTH, STEP_WIDTH, 1], 2)

        squashed = offers.abs().add_(1).rsqrt_().mul_(offers)
        hidden = self.step_in(torch.cat([squashed, context], 2)) + shift
        hidden = torch.addcmul(hidden, self.step_1(relu(hidden)), 1 + gain)
        hidden = hidden + self.step_2(relu(hidden))
        weights, others = self.step_out(relu(hidden)).split([offers.shape[2], 2 + GAPS + PARTS], 2)
        offset, width, gaps, parts = others.float().split([1, 1, GAPS, PARTS], 2)

        median = OFFER_SCALE * ((weights * offers).sum(2, keepdim=True, dtype=torch.float32) + offset)
        rises = ((width + gaps).clamp(-12, 5).exp() * SCORES.diff()).cumsum(2)
        quantiles = nn.functional.pad(rises, (1, 0)) + (median - rises[..., GAPS // 2 - 1, None])
        return Outlook(quantiles, parts.softmax(2), (fade.float() + 1).clamp(-2, 6).exp())
