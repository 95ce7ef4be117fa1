test_that("the result is the command's", {
  study <- file.path(folder, "same.yaml")
  writeLines(c(
    "data: {files: demo.csv, ages: 70+, years: 2000-2019, causes: {=cancer: neoplasms}}",
    "model: lee-carter", "horizon: 45", "paths: 200", "jumpOff: observed",
    "scenarios: {no_cancer: {name: scale, causes: =cancer, factor: 0}}"
  ), study)
  out <- tempfile()
  said <- strsplit(command("run", study, "--out", out), "\n")[[1]]
  tables <- list.files(out, "csv$")
  hashes <- function(place) unname(tools::md5sum(file.path(place, tables)))

  expect_identical(capture.output(print(result)), head(said, -1))
  expect_identical(hashes(result$folder), hashes(out))
  expect_identical(result$rates$rate, read.csv(file.path(out, "rates.csv"))$rate)
  shorter <- quietly(run(study, horizon = 2, ages = "80+"))
  expect_identical(dim(rate_matrix(shorter, "male")), c(41L, 22L))
})

test_that("tables are typed, and ages are in order", {
  expect_setequal(result$rates$cause, c("=cancer", "other", "all"))
  expect_identical(tail(levels(result$fitted$age_band), 2), c("99", "100+"))
  expect_identical(rownames(rate_matrix(result, "male")), as.character(70:120))
  expect_identical(result[["life-expectancy"]], result$life_expectancy)
  expect_error(result$rats, "The result has rates")
})

test_that("labels stay text", {
  file <- tempfile()
  writeLines(c("population,policy,age,value,passed", "NA,007,all,,true", "NA,8,5-9,,false"), file)
  table <- read_table(file)

  expect_identical(table$population, c("NA", "NA"))
  expect_identical(table$policy, c("007", "8"))
  expect_identical(levels(table$age_band), c("5-9", "all"))
  expect_identical(table$value, c(NA_real_, NA_real_))
  expect_identical(table$passed, c(TRUE, FALSE))
})

test_that("a cohort lives as long as Graunt says", {
  table <- one(result$life_table, sex = "male", basis = "cohort", scenario = "baseline")

  expect_warning(cohort <- cohort_q(result, 70, sex = "male"), "outlives")
  expect_equal(cohort$lx, table$l[table$cause == "all"])
  expect_identical(tail(cohort$q, 1), 1)
  expect_error(cohort_q(result, 80), "sex from female, male")
})

test_that("simulations are the paths behind the bounds", {
  paths <- one(simulations(result, ages = 80, years = 2030), sex = "male", scenario = "baseline")
  cell <- one(result$rates, sex = "male", scenario = "baseline", age = 80, year = 2030)
  bounds <- one(cell, cause = "all")

  expect_true(sum(paths$rate >= bounds$lower & paths$rate <= bounds$upper) %in% 189:191)
  expect_equal(nrow(simulations(result, "indices", paths = 3)), 2 * 2 * 3 * 45)
})

test_that("the fan shows a scenario after the past", {
  pdf(NULL)
  on.exit(dev.off())
  rows <- plot(result, age = 80, cause = "=cancer", scenario = "no_cancer", main = "A cure")

  expect_identical(rows$value > 0, rows$year < 2020)
  expect_identical(unique(plot(result)$age), 70)
})

test_that("the report opens", {
  opened <- NULL
  previous <- options(browser = function(url) opened <<- url)
  on.exit(options(previous))
  open_report(result)

  expect_identical(opened, file.path(result$folder, "report.html"))
})

test_that("a backtest ranks models with options", {
  models <- list(plain = "lee-carter", svd = list(name = "lee-carter", estimator = "svd"))
  ranked <- backtest(demo, models, 3, origins = 2, paths = 100, ages = 80:89, causes = "all")

  expect_setequal(ranked$backtest_ranking$model, c("plain", "svd", "no-change"))
  expect_setequal(ranked$backtest_ranking$folds, 2)
})
