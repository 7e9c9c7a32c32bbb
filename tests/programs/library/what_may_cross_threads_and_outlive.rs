// The library's types have Rust's marker traits and destructors, which decide what the checker allows.
use std::cell::{Cell, Ref};
use std::collections::*;
use std::rc::Rc;

fn send<T: Send>() {}

fn allowed() {
    send::<(hash_map::IterMut<u8, Cell<u8>>, LinkedList<Cell<u8>>, btree_map::ValuesMut<u8, Cell<u8>>)>();
    let (mut map, mut rest, mut set);
    let text = String::new();
    (map, rest, set) = (BTreeMap::new(), vec![&text].into_iter(), HashSet::new());
    (map.insert(1, &text), set.insert(&text), rest.next());
}

fn stay_on_their_thread() {
    send::<HashMap<u8, Rc<u8>>>(); //~ ERROR E0277
    send::<LinkedList<Rc<u8>>>(); //~ ERROR E0277
    send::<Ref<u8>>(); //~ ERROR E0277
    send::<std::io::StdoutLock>(); //~ ERROR E0277
}

fn a_queue_is_drained_until_the_end(mut queue: VecDeque<u8>) {
    let _taken = queue.drain(..);
    queue.push_back(1); //~ ERROR E0499
}

fn a_map_is_drained_until_the_end(mut map: HashMap<u8, u8>) {
    let _taken = map.drain();
    map.clear(); //~ ERROR E0499
}

fn main() {}
