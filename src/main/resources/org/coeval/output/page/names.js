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

// A part of a name is sought without its signs, and by its bare letters too: the key takes the M of Markarian for Messier.
function spellings(name) {
  const key = nameKey(name);
  return { name, key, unsigned: key.replaceAll('+ ', ''), bare: name.toLowerCase().replace(/[\s_-]+/g, '') };
}

// Those that match, best first: the name itself, then another spelling of it, then names that hold it.
function matching(clusters, text) {
  const wanted = spellings(text.trim());
  const tests = [
    (one) => one.name === wanted.name,
    (one) => one.key === wanted.key,
    (one) => one.unsigned.includes(wanted.unsigned) || one.bare.includes(wanted.bare)];
  return [...new Set(tests.flatMap((passes) => clusters.filter(passes)))];
}
