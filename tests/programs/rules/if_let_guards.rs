use std::collections::HashMap;

enum Token {
    Word(String),
    Pair(&'static str, u8),
}

fn describe(token: Token, known: &mut HashMap<String, u32>) -> String {
    match token {
        Token::Word(word) if let Ok(n) = word.parse::<i32>() && n > 0 => format!("{word} is {}", n + 1),
        Token::Word(word) if let Some(count) = known.get_mut(&word) => {
            *count += 1;
            word
        }
        Token::Pair(text, 0) | Token::Pair(text, 1) if let Some(rest) = text.to_uppercase().strip_prefix('A') => rest.to_string(),
        Token::Word(word) => word + "?",
        Token::Pair(..) => "pair".into(),
    }
}

fn main() {
    let mut known = HashMap::from([("seen".to_string(), 1)]);
    for word in ["41", "-3", "seen"] {
        println!("{}", describe(Token::Word(word.into()), &mut known));
    }
    for (text, n) in [("abc", 1), ("xyz", 0), ("abc", 2)] {
        println!("{}", describe(Token::Pair(text, n), &mut known));
    }
    let half = |n: u8| match n {
        _ if let Some(half) = n.checked_div(known["seen"] as u8) => half,
        _ => 0,
    };
    println!("{known:?} {}", half(9));
}
