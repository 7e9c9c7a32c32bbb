#[coerce_unsized]struct Tile;fn tagged()->Tile{Tile}
