# Conditional Gaussian fields by gstat, with 16 neighbours. Arguments and output are those of fields_peer.py.
suppressMessages({library(sp); library(gstat)})
given <- commandArgs(trailingOnly = TRUE)
sizes <- setNames(as.numeric(given[-(1:2)]), c("columns", "rows", "cell", "length", "count"))
gauges <- read.csv(given[2])
coordinates(gauges) <- ~ x + y
centres <- function(count) (seq_len(count) - 0.5) * sizes[["cell"]]
cells <- expand.grid(x = centres(sizes[["columns"]]), y = centres(sizes[["rows"]]))
gridded(cells) <- ~ x + y
spent <- system.time(
  fields <- krige(value ~ 1, gauges, cells, vgm(1, "Exp", sizes[["length"]]),
                  beta = 0, nmax = 16, nsim = sizes[["count"]], debug.level = 0)
)
stopifnot(ncol(fields@data) == sizes[["count"]], !anyNA(fields@data))
cat(spent[["user.self"]] + spent[["sys.self"]], "\n")
