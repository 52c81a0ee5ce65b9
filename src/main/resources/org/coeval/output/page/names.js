// How a survey's page finds a cluster by name.
'use strict';

const IN_FULL = new Map(Object.entries({
  m: 'messier', mel: 'melotte', cr: 'collinder', col: 'collinder', coll: 'collinder', be: 'berkeley', berk: 'berkeley',
  tr: 'trumpler', ru: 'ruprecht', rup: 'ruprecht', cz: 'czernik', pal: 'palomar', ter: 'terzan',
}));

// The rule of ClusterNames.key, which --case follows. SurveyPageTest holds the two together.
function nameKey(name) {
  const key = (name.toLowerCase().match(/\p{L}+|\d+|\+(?=\d)/gu) ?? [])
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .map((part) => IN_FULL.get(part) ?? part)
    .join(' ')
    .replace(/(\p{L}) (?=\p{L})/gu, '$1');
  return key || name;
}

// A half-typed name needs its bare letters too: the key would take the M of Markarian for Messier.
const spellings = (name) => ({ name, key: nameKey(name), bare: name.toLowerCase().replace(/[\s_-]+/g, '') });

// Those that match, best first: the name itself, then another spelling of it, then names that hold it.
function matching(clusters, text) {
  const wanted = spellings(text.trim());
  const tests = [
    (one) => one.name === wanted.name,
    (one) => one.key === wanted.key,
    (one) => one.key.includes(wanted.key) || one.bare.includes(wanted.bare)];
  return [...new Set(tests.flatMap((passes) => clusters.filter(passes)))];
}
