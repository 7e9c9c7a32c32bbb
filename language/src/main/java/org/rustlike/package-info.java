/**
 * RustLike, an interpreter of Rust on Truffle. Embedders reach it through the polyglot API, and every class here is
 * internal. docs/architecture.md has a map of the packages.
 */
package org.rustlike;
