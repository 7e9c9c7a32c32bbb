//! Turning a queue, and thinning it out.

use super::VecDeque;

impl<T> VecDeque<T> {
    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len / 2 {
            for _ in n..self.len {
                let last = self.pop_back().unwrap();
                self.push_front(last);
            }
        } else {
            for _ in 0..n {
                let first = self.pop_front().unwrap();
                self.push_back(first);
            }
        }
    }

    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        self.rotate_left(self.len - n);
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
        self.retain_mut(|value| keep(value));
    }

    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut keep: F) {
        let mut kept = 0;
        for index in 0..self.len {
            if keep(self.at_mut(index)) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }
}
