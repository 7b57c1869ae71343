//! Text for LaTeX: what must be escaped, what is set as mathematics, and what pdfLaTeX lacks.

/// Each word is a character and then its formula.
const GREEK: &str = "\
    α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa \
    λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi \
    χ\\chi ψ\\psi ω\\omega ϑ\\vartheta ϕ\\phi ϵ\\epsilon Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda \
    Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega οo Α\\mathsf{A} Β\\mathsf{B} \
    Ε\\mathsf{E} Ζ\\mathsf{Z} Η\\mathsf{H} Ι\\mathsf{I} Κ\\mathsf{K} Μ\\mathsf{M} Ν\\mathsf{N} \
    Ο\\mathsf{O} Ρ\\mathsf{P} Τ\\mathsf{T} Χ\\mathsf{X}";
const SYMBOLS: &str = "\
    ≤\\leq ≥\\geq ≠\\neq ≈\\approx ≡\\equiv ∼\\sim ∞\\infty ∈\\in ∉\\notin ⊂\\subset \
    ⊆\\subseteq ∪\\cup ∩\\cap ∅\\emptyset ∂\\partial ∇\\nabla ∑\\Sigma ∏\\Pi √\\surd ∓\\mp \
    ∘\\circ ⋅\\cdot ∗\\ast ∆\\Delta ↔\\leftrightarrow ⇒\\Rightarrow ℓ\\ell −- ′{}' ″{}'' ⁰{}^0 \
    ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^- ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 \
    ₇{}_7 ₈{}_8 ₉{}_9";

/// The first character that stops pdfLaTeX when no package is loaded.
pub(super) fn first_beyond_pdflatex(text: &str) -> Option<char> {
    let is_known = |c: char| match c {
        _ if c.is_ascii() || is_blank(c) => true,
        // These need another font encoding than the default.
        '\u{a0}'..='ž' => !"«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(c),
        'Ș'..='ț' | '‐'..='‖' | '←'..='↓' => true,
        _ => "‘’“”†‡•…‰€℃№™".contains(c) || formula(GREEK, c).or(formula(SYMBOLS, c)).is_some(),
    };
    text.chars().find(|&character| !is_known(character))
}

pub(super) fn escaped(text: &str) -> String {
    // A name that needs a Unicode font anyway looks better with all its letters from that font.
    let greek = if first_beyond_pdflatex(text).is_some() { "" } else { GREEK };
    let mut tex = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', character]),
            '\\' => tex.push_str("\\textbackslash{}"),
            '^' => tex.push_str("\\textasciicircum{}"),
            '~' => tex.push_str("\\textasciitilde{}"),
            '<' => tex.push_str("\\textless{}"),
            '>' => tex.push_str("\\textgreater{}"),
            '|' => tex.push_str("\\textbar{}"),
            '"' => tex.push_str("\\texttt{\\char34}"),
            '`' => tex.push_str("\\textasciigrave{}"),
            '-' => tex.push_str("-{}"),
            _ if is_blank(character) && character != '\u{a0}' => tex.push(' '),
            _ if character.is_ascii() => tex.push(character),
            _ => match formula(greek, character).or(formula(SYMBOLS, character)) {
                Some(formula) => tex.extend(["$", formula, "$"]),
                None => tex.push(character),
            },
        }
    }
    tex
}

fn is_blank(character: char) -> bool {
    character.is_control() || character.is_whitespace()
}

fn formula(table: &'static str, character: char) -> Option<&'static str> {
    table.split(' ').find_map(|word| word.strip_prefix(character))
}
