//! The words on a line of a pasted list, and whether they are a name or a message.

/// Words with which a message opens or points at its link. None is a common name.
const GREETINGS: &str = "hi hello hey dear morning afternoon evening here here's here’s answer \
    link solution submission homework attached professor prof hallo guten lösung bonjour voici \
    réponse hola buenos buenas respuesta ciao buongiorno olá hej hoi 你好 您好 老师好 привет \
    здравствуйте";
/// Words after which a message is signed.
const CLOSINGS: &str = "thanks thank regards wishes cheers sincerely danke grüße merci \
    cordialement gracias saludos grazie 谢谢 спасибо";
/// The parts of a name that have no capital.
const PARTICLES: &str = "al bin binti da de del della den der di dos du el la le ten ter van von y";
/// What a form or a mail's header puts before a name.
const LABELS: &str = "name: from: student:";
/// More words than this are a sentence, even with a student number and an address among them.
const LONGEST_NAME: usize = 6;

#[derive(Clone, Default)]
pub struct Words(Vec<String>);

impl Words {
    /// The tokens that say something, without Markdown's marks, a list's numbering or a label.
    pub fn new(tokens: &[&str]) -> Self {
        let tokens = tokens.iter().map(|token| token.trim_matches(['[', ']', '*']));
        let mut words: Vec<_> =
            tokens.filter(|token| token.contains(char::is_alphanumeric)).collect();
        if words.first().is_some_and(|first| is_numbering(first)) {
            words.remove(0);
        }
        if words.first().is_some_and(|first| is_among(LABELS, &first.to_lowercase())) {
            words.remove(0);
        }
        Self(words.into_iter().map(String::from).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn text(&self) -> String {
        self.0.join(" ").trim_end_matches([':', '-', '(']).into()
    }

    /// Whether they are only a courtesy, such as "Dear Dr Lee" or "Best regards".
    pub fn is_courtesy(&self) -> bool {
        self.is_closing() || self.plain().take(2).any(|word| is_among(GREETINGS, &word))
    }

    pub fn is_closing(&self) -> bool {
        // With more words, "Best" may be a surname.
        self.plain().eq(["best"]) || self.plain().take(2).any(|word| is_among(CLOSINGS, &word))
    }

    /// Whether they look like a name, a student number or an address, and not like a message.
    pub fn is_name(&self) -> bool {
        let is_polite = |word: String| is_among(GREETINGS, &word) || is_among(CLOSINGS, &word);
        let fits_a_name = |word: &String| {
            !word.starts_with(char::is_lowercase)
                || word.contains(|character: char| character == '@' || character.is_numeric())
                || is_among(PARTICLES, word)
        };
        (1..=LONGEST_NAME).contains(&self.0.len())
            && !self.is_closing()
            && !self.plain().any(is_polite)
            && !self.text().contains(['!', '?', '！', '？'])
            && (self.0.len() == 1 || self.0.iter().all(fits_a_name))
    }

    /// Whether they are a name, or few enough to be one that lacks its capitals.
    pub fn may_be_name(&self) -> bool {
        self.is_name() || ((1..=LONGEST_NAME / 2).contains(&self.0.len()) && !self.is_courtesy())
    }

    /// Whether they hold all of a name's words, or it holds all of theirs.
    pub fn agree_with(&self, name: &str) -> bool {
        let ours: Vec<_> = self.plain().collect();
        let theirs: Vec<_> = name.split_whitespace().map(plain).collect();
        let is_within = |few: &[String], many: &[String]| {
            !few.is_empty() && few.iter().all(|word| many.contains(word))
        };
        is_within(&ours, &theirs) || is_within(&theirs, &ours)
    }

    fn plain(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|word| plain(word))
    }
}

/// A word without its capitals and the punctuation around it.
fn plain(word: &str) -> String {
    word.trim_matches(|character: char| !character.is_alphanumeric()).to_lowercase()
}

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// Whether it is like `12.` or `12)`.
fn is_numbering(word: &str) -> bool {
    word.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u8>().is_ok())
}
