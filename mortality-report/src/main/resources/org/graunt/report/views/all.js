// The figures in the order in which they stand, after the chart of life expectancy that leads every page.
import { actualExpected, capital, cashFlows, ratiosByAge, ratiosByYear, risk, scenarioValues, valuation, worstPath } from './book.js';
import { cohort, decomposition, drivers, gains, populations, scenarios } from './expectancy.js';
import { improvements } from './improvements.js';
import { correlations, groups, parameters, ranking, residuals, transfer } from './model.js';
import { causes, closure, ratesByAge, ratesByYear, shares } from './rates.js';

export const ANSWER = [
  drivers, valuation, scenarioValues, cashFlows, risk, capital, worstPath, actualExpected, ratiosByAge, ratiosByYear,
  improvements, cohort, scenarios, gains, causes,
];

export const DETAIL = [
  populations, ratesByYear, ratesByAge, shares, decomposition, closure, residuals, parameters, correlations, groups, transfer, ranking,
];
