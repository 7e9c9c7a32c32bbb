//! Solves the sudoku on standard input: 81 cells, each a digit, or `.` if it is empty.
//!
//!     rlk examples/sudoku.rs < examples/sudoku.in

use std::io;

/// The digits that are taken, as bits, in each row, column and box.
struct Grid {
    cells: [u8; 81],
    taken: [u16; 27],
}

fn groups(cell: usize) -> [usize; 3] {
    let (row, column) = (cell / 9, cell % 9);
    [row, 9 + column, 18 + row / 3 * 3 + column / 3]
}

impl Grid {
    fn parse(text: &str) -> Result<Grid, String> {
        let digits: Vec<u8> = text
            .chars()
            .filter_map(|c| if c == '.' { Some(0) } else { c.to_digit(10) })
            .map(|digit| digit as u8)
            .collect();
        if digits.len() != 81 {
            return Err(format!("expected 81 cells, found {}", digits.len()));
        }
        let mut grid = Grid { cells: [0; 81], taken: [0; 27] };
        for (cell, digit) in digits.into_iter().enumerate().filter(|&(_, digit)| digit != 0) {
            if grid.candidates(cell) & 1 << digit == 0 {
                return Err(format!("the {digit} in row {} clashes with another", cell / 9 + 1));
            }
            grid.toggle(cell, digit);
        }
        Ok(grid)
    }

    fn candidates(&self, cell: usize) -> u16 {
        groups(cell).iter().fold(0b11_1111_1110, |free, &group| free & !self.taken[group])
    }

    /// Writes a digit into an empty cell, or takes it out again.
    fn toggle(&mut self, cell: usize, digit: u8) {
        self.cells[cell] ^= digit;
        for group in groups(cell) {
            self.taken[group] ^= 1 << digit;
        }
    }

    /// Tries the cell with the fewest candidates first, which keeps the search small.
    fn solve(&mut self) -> bool {
        let empty = (0..81).filter(|&cell| self.cells[cell] == 0);
        let Some(cell) = empty.min_by_key(|&cell| self.candidates(cell).count_ones()) else { return true };
        let candidates = self.candidates(cell);
        for digit in (1..=9).filter(|digit| candidates & 1 << digit != 0) {
            self.toggle(cell, digit);
            if self.solve() {
                return true;
            }
            self.toggle(cell, digit);
        }
        false
    }
}

fn main() -> Result<(), String> {
    let mut grid = Grid::parse(&io::read_to_string(io::stdin()).map_err(|error| error.to_string())?)?;
    if !grid.solve() {
        return Err("there is no solution".into());
    }
    for row in grid.cells.chunks(9) {
        println!("{}", row.iter().map(u8::to_string).collect::<Vec<_>>().join(" "));
    }
    Ok(())
}
