// Reading and writing in memory, errors, the parts of paths, and how durations print.
use std::error::Error;
use std::io::{self, BufRead, BufReader, BufWriter, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

fn main() -> Result<(), Box<dyn Error>> {
    let mut out = BufWriter::with_capacity(4, Cursor::new(Vec::new()));
    write!(out, "one\r\n{:>4}\nrest", 2)?;
    out.seek(SeekFrom::End(-1))?;
    out.write_all(b"ts")?;
    let bytes = out.into_inner()?.into_inner();
    println!("{:?}", BufReader::with_capacity(3, &bytes[..]).lines().collect::<Result<Vec<_>, _>>()?);
    println!("{:?}", io::read_to_string(bytes.as_slice().take(2).chain(&b"!"[..])));
    println!("{:?}", io::empty().read_exact(&mut [0]).unwrap_err().kind());
    println!("{:?}", io::read_to_string(&b"\xff"[..]));
    let custom: Box<dyn Error> = io::Error::new(ErrorKind::NotFound, "gone").into();
    println!("{custom} {custom:?} {:?}", custom.downcast_ref::<io::Error>().map(io::Error::kind));

    for text in ["/a/./b//c.tar.gz", "./.hidden", "a/..", "/", ""] {
        let path = Path::new(text);
        println!(
            "{:?}",
            (path.parent(), path.file_stem(), path.extension(), path.components().collect::<Vec<_>>())
        );
    }
    let mut path: PathBuf = ["usr", "lib", "x.rs"].iter().collect();
    path.set_extension("txt");
    println!("{} {:?} {}", path.display(), path.strip_prefix("usr"), path == Path::new("usr//lib/x.txt"));

    let folder = std::env::temp_dir().join(format!("rustlike-{:?}", std::time::UNIX_EPOCH.elapsed()?));
    std::fs::create_dir_all(folder.join("inner"))?;
    std::fs::write(folder.join("inner/a"), "text")?;
    writeln!(std::fs::OpenOptions::new().append(true).open(folder.join("inner/a"))?, "!")?;
    for entry in std::fs::read_dir(folder.join("inner"))? {
        let entry = entry?;
        println!(
            "{:?} {} {:?}",
            entry.file_name(),
            entry.metadata()?.len(),
            std::fs::read_to_string(entry.path())
        );
    }
    std::fs::remove_dir_all(&folder)?;
    println!("{:?}", std::fs::File::open(folder).unwrap_err());

    let long = Duration::from_millis(1999) + Duration::from_nanos(500);
    println!(
        "{long:?} {long:.2?} {:8?}| {:.1?} {:?}",
        long / 1000,
        Duration::from_nanos(7),
        Duration::from_secs_f64(0.25)
    );
    Ok(())
}
