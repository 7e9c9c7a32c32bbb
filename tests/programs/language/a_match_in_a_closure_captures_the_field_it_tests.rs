struct Job {
    retries: Option<u8>,
    log: String,
}

fn main() {
    let mut job = Job { retries: Some(2), log: String::new() };
    let log = &mut job.log;
    let retries = || match job {
        Job { retries: Some(n), .. } if n > 1 => n,
        _ => 0,
    };
    log.push('x');
    println!("{} {}", retries(), job.log);

    let pair = (Some("taken".to_string()), "left".to_string());
    let take = || match pair {
        (Some(text), _) => text,
        _ => String::new(),
    };
    println!("{} {}", take(), pair.1);
}
