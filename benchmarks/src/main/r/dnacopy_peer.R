# Segments a table of chromosome, position and one sample by DNAcopy's defaults, without smoothing.
# Usage: Rscript dnacopy_peer.R INPUT OUTPUT
suppressPackageStartupMessages(library(DNAcopy))
files <- commandArgs(trailingOnly = TRUE)
probes <- read.delim(files[1], colClasses = c("integer", "integer", "numeric"))
set.seed(1)
profile <- CNA(probes[[3]], probes[[1]], probes[[2]], data.type = "logratio", presorted = TRUE)
segments <- segment(profile, verbose = 0)$output
write.table(segments, files[2], sep = "\t", quote = FALSE, row.names = FALSE)
