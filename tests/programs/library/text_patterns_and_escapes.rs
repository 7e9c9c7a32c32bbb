// Searching and splitting from both ends, with every kind of pattern, the empty one too.
use std::borrow::Cow;

fn show<'a>(pieces: impl Iterator<Item = &'a str>) {
    println!("{:?}", pieces.collect::<Vec<_>>());
}

fn main() {
    for text in ["", ",", "a,é,,c,", "aé"] {
        show(text.split(','));
        show(text.rsplit(","));
        show(text.split(""));
        show(text.rsplit(""));
        show(text.split_terminator(',').rev());
        show(text.split_inclusive(['é', ',']).rev());
        show(text.splitn(2, |c: char| !c.is_ascii()));
        show(text.rsplitn(3, ','));
        show(text.matches(char::is_alphabetic));
        println!("{:?} {:?}", text.replace("", "-"), text.trim_matches(&[',', 'a'][..]));
    }
    show("one\r\ntwo\n\nthree\r".lines().rev());
    show(" a\u{3000}b \t c ".split_whitespace().rev());
    println!("{:?}", "aaaa".rmatch_indices("aa").collect::<Vec<_>>());
    println!("{:?} {:?} {:?}", "tab\t\"q\" 'e\u{301}' \0\u{7f}", '\'', '"');
    println!("{} {} {}", "é\n".escape_default(), 'é'.escape_unicode(), b"a\xff\n".escape_ascii());
    println!("{} {} {}", 'ß'.to_uppercase(), "ὈΔΥΣΣΕΎΣ".to_lowercase(), 'İ'.to_lowercase().count());
    println!("[{:*^7.2}] [{:>4}] [{:<5?}]", "éèê", 'é', Some(1));

    let mut text = String::from("héllo wörld");
    text.insert(0, '¡');
    text.replace_range(2..3, "HH");
    let removed = text.remove(4);
    let drained: String = text.drain(4..7).rev().collect();
    text.retain(|c| c != 'r');
    println!("{text} {removed} {drained} {:?} {:?}", text.get(1..), text.get(..2));

    for bytes in [&b"ok"[..], b"a\xE2\x82", b"a\xF0\x28\x8C\xBCz", b"\xED\xA0\x80"] {
        println!("{:?} {:?}", String::from_utf8(bytes.to_vec()), String::from_utf8_lossy(bytes));
    }
    println!("{:?}", String::from_utf16(&"a𝄞".encode_utf16().collect::<Vec<_>>()));
    let mut cow = Cow::from("abc");
    cow.to_mut().make_ascii_uppercase();
    cow += "d";
    println!("{cow} {} {:?}", ["a", "b"].join(&cow.to_string()), [vec![1], vec![2, 3]].join(&0));
}
