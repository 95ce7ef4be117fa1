command <- function(...) {
  words <- c(graunt:::launcher(), ...)
  processx::run(words[1], words[-1], encoding = "UTF-8")$stdout
}

quietly <- function(value) suppressWarnings(value, classes = "graunt_warning")

folder <- tempfile("it's $HOME; ")
command("demo", "--data-only", "--out", folder)
demo <- file.path(folder, "demo.csv")

result <- quietly(forecast(
  demo, list(name = "lee-carter", estimator = "poisson"),
  horizon = 45, ages = "70+", years = 2000:2019, causes = list(`=cancer` = "neoplasms"),
  paths = 200, jump_off = "observed",
  scenarios = list(no_cancer = list(name = "scale", causes = "=cancer", factor = 0))
))
