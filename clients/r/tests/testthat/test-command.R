test_that("errors and warnings are R's own", {
  expect_error(forecast(demo, "lee-cater"), "mean 'lee-carter'", class = "graunt_input_error")
  quietly(expect_warning(
    forecast(demo, horizon = 0, ages = 40:60), "not closed",
    class = "graunt_warning"
  ))
})

with_home <- function(home, code) {
  previous <- Sys.getenv("GRAUNT_HOME")
  on.exit(Sys.setenv(GRAUNT_HOME = previous))
  Sys.setenv(GRAUNT_HOME = home)
  code
}

test_that("a missing Graunt is explained", {
  with_home(tempfile(), expect_error(forecast(demo), "no graunt.* in GRAUNT_HOME.*Clone"))
})

test_that("an interrupt stops the command", {
  skip_on_os("windows")
  home <- tempfile()
  dir.create(home)
  script <- 'echo $$ > "$GRAUNT_HOME/pid"; sleep 1; kill -INT $PPID; exec sleep 600'
  writeLines(script, file.path(home, "graunt"))
  outcome <- with_home(home, tryCatch(forecast(demo), interrupt = function(signal) "interrupted"))

  expect_identical(outcome, "interrupted")
  expect_false(tools::pskill(as.integer(readLines(file.path(home, "pid"))), 0))
})
