#' Rates as a matrix, and a cohort's life table
#'
#' `rate_matrix()` gives central death rates by age and year. `cohort_q()` follows those who have
#' an age in a year. If they outlive the horizon, they keep its last year's rates, with a warning.
#'
#' @param result What [forecast()] or [run()] returned.
#' @param sex,population Which to take. Each may be left out if there is only one.
#' @param cause The cause of death, where `"all"` is their sum.
#' @param scenario The scenario. Only the baseline has observed years.
#' @return `rate_matrix()` returns a matrix with a row for each age and a column for each year.
#'   `cohort_q()` returns a data frame of `age`, `year`, `q`, which is 1 - exp(-m), and the
#'   survivors `lx` out of 100,000.
#' @examples
#' \dontrun{
#' cohort <- cohort_q(result, age = 65, sex = "female")
#' library(lifecontingencies)
#' table <- new("lifetable", x = cohort$age, lx = cohort$lx, name = "Women of 65")
#' }
#' @export
rate_matrix <- function(result, sex = NULL, cause = "all", scenario = "baseline",
                        population = NULL) {
  rates <- one(result$rates, population = population, sex = sex, cause = cause, scenario = scenario)
  tapply(rates$rate, rates[c("age", "year")], identity)
}

#' @param age The cohort's age at the start.
#' @param year The year of the start, by default the first projected one.
#' @rdname rate_matrix
#' @export
cohort_q <- function(result, age, year = NULL, sex = NULL, scenario = "baseline",
                     population = NULL) {
  rates <- rate_matrix(result, sex, "all", scenario, population)
  study <- result$manifest$study
  last <- max(as.numeric(colnames(rates)))
  if (is.null(year)) {
    year <- min(last, last - study$horizon + 1)
  }
  ages <- seq(age, max(as.numeric(rownames(rates))))
  if (!all(ages %in% rownames(rates))) {
    fail("The results have no single ages from ", age, " on. Set a closure.")
  }
  if (!year %in% colnames(rates)) {
    fail("The results have the years ", colnames(rates)[1], " to ", last, ".")
  }
  years <- year + ages - age
  if (max(years) > last) {
    caution("The cohort outlives the horizon, and keeps the rates of ", last, " from then on.")
  }
  q <- -expm1(-rates[cbind(as.character(ages), pmin(years, last))])
  if (study$closure$name != "none") {
    q[length(q)] <- 1
  }
  data.frame(age = ages, year = years, q = q, lx = 1e5 * cumprod(c(1, 1 - q[-length(q)])))
}

#' Draw a fan
#'
#' Draws period life expectancy, or the death rate of a cause, with its interval for each sex.
#'
#' @inheritParams rate_matrix
#' @param x What [forecast()] or [run()] returned.
#' @param age The age, by default the first.
#' @param cause A cause whose rate to draw in place of life expectancy.
#' @param population The population, which may be left out if there is only one.
#' @param ... Graphical parameters, such as `main` or `ylim`.
#' @return The rows that were drawn, invisibly.
#' @export
plot.graunt_result <- function(x, age = NULL, cause = NULL, scenario = "baseline",
                               population = NULL, ...) {
  rows <- fan_rows(x, age, cause, scenario, population)
  what <- if (is.null(cause)) "Period life expectancy" else paste0("Death rate (", cause, ")")
  frame <- list(
    x = range(rows$year), y = range(rows[c("value", "lower", "upper")], na.rm = TRUE),
    type = "n", xlab = "Year", ylab = paste(what, "at age", rows$age[1]), las = 1, bty = "l"
  )
  do.call(graphics::plot.default, utils::modifyList(frame, list(...)))
  sexes <- split(rows, rows$sex)
  colours <- c("#D55E00", "#0072B2", "#009E73")[seq_along(sexes)]
  Map(draw_fan, sexes, colours)
  corner <- if (is.null(cause)) "topleft" else "topright"
  graphics::legend(corner, names(sexes), col = colours, lwd = 2, bty = "n")
  invisible(rows)
}

fan_rows <- function(result, age, cause, scenario, population) {
  if (is.null(cause)) {
    rows <- one(result$life_expectancy, basis = "period")
  } else {
    rows <- one(result$rates, cause = cause)
    rows$value <- rows$rate
  }
  rows <- one(rows, population = population, age = if (is.null(age)) min(rows$age) else age)
  future <- one(rows, scenario = scenario)
  rbind(rows[rows$scenario == "baseline" & rows$year < min(future$year), ], future)
}

draw_fan <- function(rows, colour) {
  bounded <- rows[!is.na(rows$lower), ]
  graphics::polygon(
    c(bounded$year, rev(bounded$year)), c(bounded$lower, rev(bounded$upper)),
    col = grDevices::adjustcolor(colour, 0.2), border = NA
  )
  graphics::lines(rows$year, rows$value, col = colour, lwd = 2)
}

# Keeps the rows with one value in each of some columns. NULL means the only value.
one <- function(table, ...) {
  labels <- list(...)
  for (column in names(labels)) {
    found <- unique(table[[column]])
    wanted <- if (is.null(labels[[column]])) found else labels[[column]]
    if (length(wanted) != 1 || !wanted %in% found) {
      fail("Choose the ", column, " from ", toString(found), ".")
    }
    table <- table[table[[column]] == wanted, ]
  }
  table
}
