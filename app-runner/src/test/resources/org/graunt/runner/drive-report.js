// Uses the report as a reader would, and tells what it saw through the console.
'use strict';
(() => {
  const tell = (what, value) => console.log(`SEEN ${what}: ${value}`);
  const choose = (select, value) => {
    select.value = value;
    select.dispatchEvent(new Event('change', { bubbles: true }));
  };
  const selector = name => document.querySelector(`#selectors [name=${name}]`);
  const isDrawn = figure => !figure.hidden && figure.querySelectorAll('.chart:not([hidden]) svg path, td').length > 3;

  dispatchEvent(new Event('beforeprint'));
  tell('figures', [...document.querySelectorAll('figure')].filter(isDrawn).map(figure => figure.id).join(' '));
  for (const select of document.querySelectorAll('figure select')) {
    [...select.options].slice(0, 3).map(option => option.value).forEach(value => choose(select, value));
  }
  choose(selector('sex'), 'male');
  choose(selector('scenario'), 'cure');
  choose(selector('cause'), selector('cause').options[0].value);
  choose(selector('age'), '70');
  choose(selector('year'), '2005');
  dispatchEvent(new Event('beforeprint'));
  tell('card', document.querySelector('#headlines article:nth-child(2)').textContent);
  tell('title', document.querySelector('#rates-by-year h3').textContent);
  tell('note', document.querySelector('#drivers h3').textContent + ' ' + document.querySelector('#drivers p').textContent);
  const line = echarts.getInstanceByDom(document.querySelector('#rates-by-year .chart')).getOption().series[0].data;
  tell('last rate', line.at(-1));
  tell('overflows', document.documentElement.scrollWidth > innerWidth);
})();
