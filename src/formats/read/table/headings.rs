//! The usual names of columns.

use std::ops::RangeInclusive;

use heck::ToSnakeCase;
use itertools::Itertools;

use super::Row;
use crate::formats::wording::shortened;

/// Whole numbers in this range pass for years.
pub const YEARS: RangeInclusive<f64> = 1800.0..=2199.0;
/// Days since 1900, seconds since 1970, or digits like 20240301.
pub const DATES: RangeInclusive<f64> = 10_000.0..=f64::MAX;

const SOURCES: &str = "source from src origin sender von quelle origen";
const TARGETS: &str = "target to dst dest destination tgt receiver nach ziel destino";
/// These also name features and the columns of a matrix, so they need the data's support.
const LOOSE_ENDS: &str = "u-v i-j a-b level0-level1 1-2 row-col row-column start-end head-tail \
                          tail-head left-right first-second parent-child ego-alter node-neighbor \
                          qseqid-sseqid";
/// A search's two sides, which may also start a heading, as in `query_file`.
const SEARCH_ENDS: &str =
    "query-subject query-target query-ref query-reference reference-query ref-query";
/// The earlier a name stands, the better its claim.
const WEIGHTS: &str = "weight w wt dissimilarity dissim distance dist divergence similarity sim \
                       value cost length len score count freq frequency strength correlation corr \
                       cor rho identity pident ani fst gewicht d r";
const SIMILARITIES: &str = "similarity sim correlation corr cor rho affinity identity pident ani";
/// What a test says about a weight is not the weight.
const STATISTICS: &str = "p pr pval pvalue pvalues padj adjp q qval qvalue fdr evalue eval se \
                          stderr sig significance bonferroni";
const IDENTIFIERS: &str = "id index idx row rowid rowname rownames unnamed0 no nr key obs";
/// What a row is one of. A column headed so says which one, even if it does so by number.
const ITEMS: &str = "sample patient subject participant respondent individual specimen isolate \
                     strain gene probe protein accession donor case student customer user animal \
                     mouse plant plot site station well item record observation taxon otu \
                     country city compound product code barcode serial proband muestra paciente \
                     tube vial cell clone colony store school hospital region tissue gen orf";
/// What a column of whole numbers measures, or what numbers across the top of a table stand for.
const QUANTITIES: &str = "time hour hours day days week weeks month min dose concentration conc \
                          wavelength wavenumber nm frequency altitude elevation depth height \
                          weight mass age distance length temperature temp pressure price income \
                          salary population area size count volume speed score species";
/// What a learner is asked to predict. These may end a longer heading, as in `wine_class`.
const CLASSES: &str = "class classes target label labels klasse clase classe";
/// These sort rows into groups when they stand alone. "Chest pain type" is one feature of many.
const GROUPINGS: &str = "species variety cultivar genus diagnosis outcome category group type \
                         subtype celltype cluster condition treatment";
/// Numbers that come from the keeping of the records.
const BOOKKEEPING: &str = "batch plate lane replicate rep fold zip zipcode postcode postalcode \
                           fips phone taxid";
const CHROMOSOMES: &str = "chr chrom chromosome chromosomename seqname seqnames contig strand";
const PLACES_ON_GENOME: &str = "start end stop pos position bp length width chromstart chromend \
                                txstart txend startposition endposition genelength";

pub fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// `FromNodeId` and `weight (km)` are read as words in lower case.
fn words(name: &str) -> Vec<String> {
    shortened(name, 60).to_snake_case().split('_').map(str::to_owned).collect()
}

fn has_word(name: &str, list: &str) -> bool {
    words(name).iter().any(|word| is_among(list, word))
}

/// Lower-case letters and digits alone, so that `Source ID` and `source_id` are one name.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The columns headed source and target, `from_id` and `to_id`, or the like.
pub fn plain_ends(header: &Row) -> Option<[usize; 2]> {
    // What the name has besides the telling word must be the same at both ends.
    let rest = |names: &str, (column, key): (usize, String)| {
        let rests = names.split(' ').filter_map(|n| key.strip_prefix(n).or(key.strip_suffix(n)));
        Some((column, rests.min_by_key(|rest| rest.len())?.to_owned()))
    };
    let keys = || header.texts().take(100).map(key).enumerate();
    let targets = keys().filter_map(|key| rest(TARGETS, key)).collect_vec();
    let pairs = keys().filter_map(|key| rest(SOURCES, key)).cartesian_product(&targets);
    let alike = pairs.filter(|(source, target)| source.1 == target.1 && source.0 != target.0);
    alike.min_by_key(|(source, _)| source.1.len()).map(|(source, target)| [source.0, target.0])
}

/// The columns headed `u` and `v`, `node1` and `node2`, `gene_a` and `gene_b`, or the like.
pub fn loose_ends(header: &Row) -> Vec<[usize; 2]> {
    let keys: Vec<_> = header.texts().take(100).map(key).collect();
    let column = |wanted: &str| keys.iter().position(|key| key == wanted);
    let partner = |name: &str| {
        let pairs = |list: &'static str| list.split(' ').filter_map(|pair| pair.split_once('-'));
        let searched =
            pairs(SEARCH_ENDS).find_map(|(a, b)| column(&format!("{b}{}", name.strip_prefix(a)?)));
        searched.or_else(|| {
            pairs(LOOSE_ENDS).find_map(|(a, b)| {
                let stem = name.strip_suffix(a).filter(|stem| a != "1" || !stem.is_empty())?;
                let goes_on = |third| column(&format!("{stem}{third}")).is_some();
                // R names any three columns V1, V2 and V3.
                let is_series = (a == "1" && (goes_on("0") || goes_on("3")) && stem != "v")
                    || (a == "a" && goes_on("c"));
                // PLINK gives each individual's family too.
                let is_family = stem == "fid" && column("iid1").is_some();
                column(&format!("{stem}{b}")).filter(|_| !is_series && !is_family)
            })
        })
    };
    (0..keys.len()).filter_map(|first| Some([first, partner(&keys[first])?])).collect()
}

/// How good a claim a column has to be the weight: the lower, the better.
pub fn weight_rank(name: &str) -> Option<usize> {
    let key = key(name);
    let words = words(name);
    let known = || WEIGHTS.split(' ');
    let exact = known().position(|w| key == w || key.strip_suffix('s') == Some(w));
    let within = || known().position(|w| w.len() > 2 && words.iter().any(|word| word == w));
    let rank = exact.map(|rank| 2 * rank).or_else(|| within().map(|rank| 2 * rank + 1));
    rank.filter(|_| !is_statistic(name))
}

pub fn is_statistic(name: &str) -> bool {
    // A p-distance is the share of sites that differ.
    is_among(STATISTICS, &key(name))
        || (has_word(name, STATISTICS) && !key(name).starts_with("pdist"))
}

pub fn is_quantity(name: &str) -> bool {
    key(name) == "x" || has_word(name, QUANTITIES)
}

pub fn is_similarity(name: &str) -> bool {
    has_word(name, SIMILARITIES)
}

pub fn is_identifier(name: &str) -> bool {
    let key = key(name);
    key.is_empty() || is_among(IDENTIFIERS, &key) || words(name).pop().is_some_and(|w| w == "id")
}

/// `Patient`, `sample no.` or `GeneID`, but not `Sample 1` or `sample size`.
pub fn is_item(name: &str) -> bool {
    let key = key(name);
    let ends_well = |rest: &str| rest.is_empty() || is_among("id no nr num number code", rest);
    ITEMS.split(' ').any(|item| key.strip_prefix(item).is_some_and(ends_well))
}

/// A word for what the rows or the columns are, such as `gene`, `time` or `id`.
pub fn is_title(name: &str) -> bool {
    is_item(name) || is_quantity(name) || is_label(name) || is_identifier(name)
}

pub fn is_unit(cell: &str) -> bool {
    cell.starts_with(['(', '[']) || is_among("unit units", cell)
}

pub fn is_vertex(name: &str) -> bool {
    let is_known = |word: &str| is_among("nid node nodeid vertex", word);
    words(name).iter().any(|word| is_known(word.trim_end_matches(['1', '2'])))
}

pub fn is_label(name: &str) -> bool {
    words(name).pop().is_some_and(|word| is_among("name names label", &word))
}

pub fn is_remark(name: &str) -> bool {
    has_word(name, "note notes comment comments remark remarks description")
}

pub fn is_time(name: &str) -> bool {
    has_word(name, "year date timestamp")
}

pub fn is_class(name: &str) -> bool {
    let mut words = words(name);
    words.pop_if(|last| is_among("id name code", last));
    words.last().is_some_and(|word| is_among(CLASSES, word))
}

pub fn is_grouping(name: &str) -> bool {
    is_among(GROUPINGS, &key(name))
}

/// If the heading says when or how a row was taken, the values that such a column can hold.
pub fn circumstance(name: &str) -> Option<RangeInclusive<f64>> {
    let key = key(name);
    let last = words(name).pop()?;
    if is_among("year yr jahr", &last) {
        Some(YEARS)
    } else if is_among("month day", &key) {
        Some(1.0..=31.0)
    } else if is_among("date timestamp", &last) {
        Some(DATES)
    } else if is_among(BOOKKEEPING, &key) {
        Some(0.0..=f64::MAX)
    } else {
        None
    }
}

pub fn is_chromosome(name: &str) -> bool {
    is_among(CHROMOSOMES, &key(name))
}

pub fn is_place_on_genome(name: &str) -> bool {
    is_chromosome(name) || is_among(PLACES_ON_GENOME, &key(name))
}

pub fn is_total(name: &str) -> bool {
    let totals = "total totals grandtotal sum summe gesamt average mean";
    name.len() < 16 && name.contains(char::is_alphabetic) && is_among(totals, &key(name))
}
