# Runs a comparison and a forecast, and loads their results. VAXPLAN names Vaxplan's folder.
program <- file.path(Sys.getenv("VAXPLAN"), if (.Platform$OS.type == "windows") "vaxplan.cmd" else "vaxplan")
script <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE)
deaths <- file.path(dirname(script), "made-up-deaths.csv")

# Returns the command's result as a data frame. Its warnings and errors go to standard error.
vaxplan <- function(...) {
  lines <- system2(program, shQuote(c(..., "--format", "csv")), stdout = TRUE)
  if (!is.null(attr(lines, "status"))) stop("Vaxplan failed; its message is above.")
  read.csv(text = lines, encoding = "UTF-8")
}

folder <- tempfile()
runs <- vaxplan("compare", "wallonia", "--set", "r0=1.15", "--set", "dailyCapacity=30000",
                "-s", "none", "-s", "oldest-first", "--out", folder)
cat(sprintf("%s: %.0f deaths\n", runs$strategy, runs$allDeaths), sep = "")

# The files of --out are tidy: a row for each strategy, day and group.
doses <- read.csv(file.path(folder, "doses.csv"), encoding = "UTF-8")
print(aggregate(doses ~ group, doses, sum))

forecast <- vaxplan("forecast", "wallonia-two-vaccines", "--deaths", deaths, "--date", "2021-02-07", "--weeks", "2")
middle <- subset(forecast, quantile == 0.5)
cat(sprintf("week ending %s: %.0f deaths\n", middle$endDate, middle$value), sep = "")
