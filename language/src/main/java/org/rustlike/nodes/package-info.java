/**
 * The nodes that Truffle runs and compiles. Lowering knows every type, so it picks each node's kind beforehand; only
 * calls through a trait object or a {@code fn} pointer specialise as they run.
 */
package org.rustlike.nodes;
