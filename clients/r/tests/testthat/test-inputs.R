men <- read_mortality(demo, sexes = "male", causes = "all", ages = "70+", rates_per = NULL)
deaths <- tapply(men$deaths, men[c("age_band", "year")], sum)
exposure <- tapply(men$exposure, men[c("age_band", "year")], sum)
years <- sort(unique(men$year))

test_that("data frames stand for files", {
  policies <- data.frame(product = "annuity", sex = "male", age = 85, amount = 1e5)
  book <- list(file = policies, interest = 0.02)
  value <- function(...) {
    quietly(forecast(..., model = "lee-carter", paths = 0, portfolio = book))$valuation$value
  }

  expect_equal(value(men), value(demo, sexes = "male", causes = "all", ages = "70+"))
})

test_that("StMoMo's initial exposures become central ones", {
  initial <- list(
    Dxt = deaths, Ext = exposure + deaths / 2, ages = 70:100, years = years,
    type = "initial", series = "male", label = "Synthetica"
  )

  expect_equal(read_mortality(structure(initial, class = "StMoMoData")), men)
})

test_that("demography's rates become deaths", {
  rates <- list(
    year = years, age = 70:100, rate = list(male = deaths / exposure), pop = list(male = exposure),
    type = "mortality", label = "Synthetica", lambda = 0
  )

  expect_equal(read_mortality(structure(rates, class = "demogdata")), men)
  rates$type <- "fertility"
  expect_error(forecast(structure(rates, class = "demogdata")), "type mortality")
})

test_that("values are spelt as a study has them", {
  keys <- list(ages = 55:89, order = 0:2, annual = c(`85` = 0.0123456789), treat = list())

  expect_identical(
    as_json(plain(c(keys, studyEnd = list(as.Date("2019-12-31"))), "study")),
    paste0(
      '{"ages":"55-89","order":[0,1,2],"annual":{"85":0.0123456789},"treat":[],',
      '"studyEnd":"2019-12-31"}'
    )
  )
  expect_identical(as_json(plain(1e5, "paths")), "100000")
  expect_error(forecast(demo, "auto", 30, 1000), "needs the name of a key")
})

test_that("every key under data is an argument", {
  schema <- jsonlite::parse_json(command("schema"))

  expect_setequal(data_keys, names(schema$properties$data$properties))
})

test_that("replaced files are noticed", {
  own <- tempfile(fileext = ".csv")
  out <- tempfile()
  file.copy(demo, own)
  quick <- function(...) quietly(forecast(own, "lee-carter", ..., ages = 80:89, out = out))
  first <- quick(paths = 10)
  cat("\n", file = own, append = TRUE)
  quick(paths = 0)

  expect_error(first$rates, "later run")
  expect_error(simulations(first), "has changed")
})
