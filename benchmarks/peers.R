# The scores of R's forecasters that src/support/peers.ts holds, by the formulas of the accuracy benchmark.
# usage: Rscript benchmarks/peers.R DATA_FOLDER SET PERIOD PEER[,PEER] [EVERY_NTH_SERIES]
suppressMessages(library(forecast))

deciles <- 1:9 / 10
levels <- c(20, 40, 60, 80)

# Each peer gives a matrix with a row for each step and a column for each decile.
from_intervals <- function(result) {
  cbind(unclass(result$lower)[, 4:1], as.numeric(result$mean), unclass(result$upper))
}
peers <- list(
  snaive = function(y, h) from_intervals(snaive(y, h, level = levels)),
  theta = function(y, h) from_intervals(thetaf(y, h, level = levels)),
  ets = function(y, h) from_intervals(forecast(ets(y), h, level = levels)),
  arima = function(y, h) from_intervals(forecast(auto.arima(y), h, level = levels)),
  average = function(y, h) (peers$theta(y, h) + peers$ets(y, h) + peers$arima(y, h)) / 3,
  mstl = function(y, h) from_intervals(stlf(msts(y, frequency(y) * c(1, 7)), h, level = levels)),
  recent = function(y, h) {
    matrix(quantile(tail(as.numeric(y), 2 * frequency(y)), deciles, type = 1), h, 9, byrow = TRUE)
  }
)

arguments <- commandArgs(trailingOnly = TRUE)
chosen <- strsplit(arguments[4], ",")[[1]]
if (length(arguments) < 4 || !all(chosen %in% names(peers))) {
  stop("give DATA_FOLDER SET PERIOD PEER[,PEER], where PEER is one of ", toString(names(peers)))
}
period <- as.integer(arguments[3])
read_series <- function(part) {
  rows <- read.csv(file.path(arguments[1], paste0(arguments[2], "-", part, ".csv")), colClasses = c(unique_id = "character"))
  split(rows$y, factor(rows$unique_id, unique(rows$unique_id)))
}
train <- read_series("train")
test <- read_series("test")
ids <- names(train)[seq(1, length(train), by = if (length(arguments) > 4) as.integer(arguments[5]) else 1)]

score <- function(id, peer) {
  errors <- test[[id]] - peers[[peer]](ts(train[[id]], frequency = period), length(test[[id]]))
  losses <- 2 * errors * (rep(deciles, each = nrow(errors)) - (errors < 0))
  c(mase = mean(losses[, 5]), quantileLoss = mean(losses)) / mean(abs(diff(train[[id]], period)))
}
print(round(t(sapply(chosen, function(peer) rowMeans(sapply(ids, score, peer)))), 4))
