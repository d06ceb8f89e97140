# An iterated random forest with the defaults of missForest 1.5 (Stekhoven and Bühlmann 2012).
#
#     Rscript infilling_forest.R GIVEN.csv FILLED.csv
#
# The tables hold only numbers, with nan in the gaps. It prints the processor seconds of the filling.

suppressPackageStartupMessages(library(randomForest))
TREES <- 100
MOST_ROUNDS <- 10

# Each station is predicted from the others as they stand, the one with the fewest gaps first.
refill <- function(values, gaps) {
  for (station in order(colSums(gaps))) {
    open <- gaps[, station]
    if (any(open)) {
      forest <- randomForest(
        values[!open, -station], values[!open, station],
        ntree = TREES, mtry = floor(sqrt(ncol(values)))
      )
      values[open, station] <- predict(forest, values[open, -station, drop = FALSE])
    }
  }
  values
}

# From the stations' means on. The first round that changes more than the one before it is dropped.
fill <- function(values) {
  gaps <- is.na(values)
  values[gaps] <- colMeans(values, na.rm = TRUE)[col(values)[gaps]]
  last_change <- Inf
  for (round in seq_len(MOST_ROUNDS)) {
    refilled <- refill(values, gaps)
    change <- sum((refilled - values)^2) / sum(refilled^2)
    if (change >= last_change) break
    values <- refilled
    last_change <- change
  }
  values
}

paths <- commandArgs(trailingOnly = TRUE)
given <- as.matrix(read.csv(paths[1], header = FALSE, na.strings = "nan"))
set.seed(1)
times <- system.time(filled <- fill(given))
write.table(filled, paths[2], sep = ",", row.names = FALSE, col.names = FALSE)
cat(times[["user.self"]] + times[["sys.self"]], "\n")
